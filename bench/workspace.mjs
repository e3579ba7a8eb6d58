import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { generateProject } from './generated.mjs';
import { JAVASCRIPT_CORPUS, TOOLS, TYPESCRIPT_CORPUS } from './pins.mjs';

const bench = path.dirname(fileURLToPath(import.meta.url));

export const DEFAULT_FOLDER = path.join(os.homedir(), '.cache', 'hintkit-bench');
export const COPIES = 10;
export const SMALL_FILE = 'js/express/lib/view.js';
export const SMALL_TYPESCRIPT_FILE = 'ts/rxjs/src/internal/operators/retry.ts';
export const LINKED_SIZE = 1000;

/** How each corpus is made in an empty folder, and the data that it is made from. */
const CORPORA = {
  js: { pins: JAVASCRIPT_CORPUS, make: (target) => unpack(JAVASCRIPT_CORPUS, /\.js$/, target) },
  ts: { pins: TYPESCRIPT_CORPUS, make: (target) => unpack(TYPESCRIPT_CORPUS, /(?<!\.d)\.ts$/, target) },
  large: { pins: [JAVASCRIPT_CORPUS, COPIES], make: multiply },
  linked: { pins: LINKED_SIZE, make: (target) => generateProject(LINKED_SIZE, target) },
  'linked-large': {
    pins: COPIES * LINKED_SIZE,
    make: (target) => generateProject(COPIES * LINKED_SIZE, target),
  },
};

/** Sets up the project that the programs run in. What an earlier run installed or unpacked is kept. */
export function prepareWorkspace(dir, corpora) {
  claim(dir);
  fs.cpSync(path.join(bench, 'project'), dir, { recursive: true });
  makeOnce(dir, 'node_modules', TOOLS, () => installTools(dir));

  const link = path.join(dir, 'node_modules/hintkit');
  fs.rmSync(link, { force: true });
  fs.symlinkSync(path.dirname(bench), link, 'junction');
  fs.rmSync(path.join(dir, 'node_modules/.cache'), { recursive: true, force: true });

  for (const [name, { pins, make }] of Object.entries(CORPORA)) {
    if (corpora.includes(name)) makeOnce(dir, name, pins, make);
  }
}

/** The benchmark replaces files in its folder, so it refuses a folder that holds somebody else's. */
function claim(dir) {
  const stamps = path.join(dir, '.bench');
  if (fs.existsSync(dir) && !fs.existsSync(stamps) && fs.readdirSync(dir).length > 0) {
    throw new Error(`${dir} is not empty, and the benchmark did not make it.`);
  }
  fs.mkdirSync(stamps, { recursive: true });
}

/** The stamp is written last, so a step that was interrupted, or whose pins have changed, is done again. */
function makeOnce(dir, name, pins, make) {
  const stamp = path.join(dir, '.bench', `${name}.json`);
  const target = path.join(dir, name);
  const wanted = JSON.stringify(pins);
  if (fs.existsSync(target) && fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === wanted) return;

  console.error(`Preparing ${target}`);
  for (const old of [stamp, target]) fs.rmSync(old, { recursive: true, force: true });
  fs.mkdirSync(target);
  make(target);
  fs.writeFileSync(stamp, wanted);
}

function npm(command, cwd) {
  return execSync(`npm ${command} --loglevel=error`, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function installTools(dir) {
  fs.writeFileSync(path.join(dir, 'package.json'), JSON.stringify({ private: true, dependencies: TOOLS }));
  npm('install --ignore-scripts --no-package-lock --no-audit --no-fund', dir);
}

/** Fetches an npm package, and hands `take` a folder with its files, which is then removed. */
export function unpackPackage(spec, take) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'hintkit-package-'));
  try {
    execFileSync('tar', ['-xzf', npm(`pack ${spec}`, scratch).trim()], { cwd: scratch });
    take(path.join(scratch, 'package'));
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** Takes the source files alone, so that no package's own lint config applies. */
function unpack(packages, sourceFile, target) {
  const filter = (file) => sourceFile.test(file) || fs.statSync(file).isDirectory();
  for (const [spec, folders] of Object.entries(packages)) {
    const name = path.basename(spec.slice(0, spec.lastIndexOf('@')));
    unpackPackage(spec, (root) => {
      for (const folder of folders)
        fs.cpSync(path.join(root, folder), path.join(target, name, folder), { recursive: true, filter });
    });
  }
}

function multiply(target) {
  for (let copy = 0; copy < COPIES; copy += 1) {
    fs.cpSync(path.join(target, '../js'), path.join(target, String(copy), 'js'), { recursive: true });
  }
}

/** Gives a file contents that no earlier run has seen, and the same findings. */
export function editFile(file) {
  const original = fs.readFileSync(file, 'utf8').replace(/\/\/ edit \d+\n$/, '');
  fs.writeFileSync(file, `${original}// edit ${Date.now()}\n`);
}

export function sizeOf(dir, corpus) {
  const folder = path.join(dir, corpus);
  const stats = fs
    .readdirSync(folder, { recursive: true })
    .map((name) => fs.statSync(path.join(folder, name)));
  const files = stats.filter((entry) => entry.isFile());
  return { files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0) };
}

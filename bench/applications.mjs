// The rows that a new user feels: an application with no config, against oxlint's defaults.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { editFile, unpackPackage } from './workspace.mjs';

const LEFT_OUT = /^(?:node_modules|\.git|\.jshintrc|\.jshintignore|\.oxlintrc\..*|oxlint\.config\..*)$/;
/** What a package has, and its checkout lacks. */
const BUILT = /^(?:built|dist)$|\.min\.js$/;
const SOURCE = /(?<!\.d)\.[jt]sx?$/;

const EITHER_VERDICT = { hintkit: [0, 2], oxlint: [0, 1] };

/** A fresh repository with the application's files, outside the workspace, whose config would apply to it. */
function copyApplication(application) {
  const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hintkit-bench-')));
  process.on('exit', () => fs.rmSync(copy, { recursive: true, force: true }));
  const copyFrom = (folder, ...leftOut) => {
    const filter = (file) => !leftOut.some((names) => names.test(path.basename(file)));
    fs.cpSync(folder, copy, { recursive: true, verbatimSymlinks: true, filter });
  };
  if (fs.existsSync(application)) copyFrom(path.resolve(application), LEFT_OUT);
  else unpackPackage(application, (folder) => copyFrom(folder, LEFT_OUT, BUILT));
  git(copy, 'init', '--quiet');
  git(copy, '-c', 'core.safecrlf=false', 'add', '--all');
  return copy;
}

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity });

/** The source file of median size. */
function typicalFile(cwd) {
  const files = git(cwd, 'ls-files', '-z')
    .split('\0')
    .filter((name) => SOURCE.test(name) && !/(?:^|\/)\./.test(name))
    .map((name) => ({ file: path.join(cwd, name), size: fs.lstatSync(path.join(cwd, name)).size }));
  if (files.length === 0) throw new Error('The application has no JavaScript or TypeScript file.');
  return files.sort((a, b) => a.size - b.size)[files.length >> 1].file;
}

/** `application` is a checkout's folder, or an npm package with its version. */
export function applicationRows(application) {
  const cwd = copyApplication(application);
  const name = path.basename(application);
  const program = (tool, script, ...args) => ({
    name: tool,
    script,
    status: EITHER_VERDICT[tool],
    args,
    cwd,
  });
  const hintkit = (...args) => program('hintkit', 'hintkit/dist/bin.js', ...args, '.');
  const oxlint = program('oxlint', 'oxlint/bin/oxlint', '.');
  const edited = typicalFile(cwd);

  function check(run) {
    const report = (...args) => JSON.parse(run(hintkit('--reporter=json', ...args)));
    const findingsOf = ({ files }) => JSON.stringify(files.map(({ findings }) => findings));
    const cold = report('--no-cache');
    report();
    if (findingsOf(report()) !== findingsOf(cold)) throw new Error('The cache changed the findings.');
    const { files, lines, errors, warnings, infos } = cold.totals;
    return `${files} files, ${lines} lines, ${errors + warnings + infos} findings`;
  }

  return [
    {
      work: `${name}, no cache`,
      programs: [hintkit('--no-cache'), oxlint],
      target: { against: 'oxlint', ratio: 7 },
      check,
    },
    {
      work: `${name}, one file changed`,
      programs: [hintkit(), oxlint],
      beforeEachRun: () => editFile(edited),
      target: { against: 'oxlint', ratio: 0.8 },
      check,
    },
  ];
}

// Moves a copy of an application from ESLint, and compares the two: findings, mistakes written in, comments and time.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from '@typescript-eslint/typescript-estree';
import { STATEMENTS } from '../scripts/agreement/mistakes.mjs';
import { mutate } from '../scripts/agreement/mutate.mjs';
import { STATEMENTS as NAMED } from '../scripts/agreement/named-mistakes.mjs';
import { loadTables } from '../scripts/load-tables.mjs';
import { createRandom } from '../test/engine/support/random.mjs';

const USAGE = `Usage: npm run bench:eslint -- FOLDER [ARGUMENT]...

FOLDER is an application with its packages installed, and the arguments are those that its scripts give ESLint.
This runs the application's ESLint config and plugins. The folder is left as it is.`;

const RUNS = 3;
const MUTATED_FILES = 40;
const HINTKIT = fileURLToPath(new URL('../dist/bin.js', import.meta.url));
const DISABLING = /eslint-disable(?:-next-line|-line)?[ \t]+([@\w][\w@/, -]*?)[ \t]*(?:--|\*\/|$)/gm;

const { adoptRule } = await loadTables();
const checkOf = (rule) => adoptRule(rule, 'off').name ?? rule;
const share = (part, whole) => `${part} of ${whole}`;

function copyOf(folder) {
  const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hintkit-eslint-')));
  const isSource = (file) =>
    !/^(?:node_modules|\.jshintrc|\.jshintignore)$/.test(path.relative(folder, file));
  fs.cpSync(folder, copy, { recursive: true, verbatimSymlinks: true, filter: isSource });
  fs.symlinkSync(path.join(folder, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
  return copy;
}

function run(cwd, ...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (!stdout) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return { status, stdout, seconds: (performance.now() - start) / 1000 };
}

function eslint(dir, args) {
  const { stdout, ...rest } = run(dir, 'node_modules/eslint/bin/eslint.js', '--format=json', ...args);
  const results = JSON.parse(stdout).map(({ filePath, messages }) => ({
    file: path.relative(dir, filePath),
    messages,
  }));
  const findings = results.flatMap(({ file, messages }) =>
    messages
      .filter(({ ruleId }) => ruleId)
      .map(({ ruleId, line }) => ({ file, rule: checkOf(ruleId), line })),
  );
  return { ...rest, files: results.map(({ file }) => file), findings };
}

function hintkit(dir, cache = '--no-cache') {
  const { stdout, ...rest } = run(dir, HINTKIT, '--reporter=json', cache, '.');
  const findings = JSON.parse(stdout).files.flatMap((each) =>
    each.findings.map((finding) => ({
      ...finding,
      file: path.normalize(each.path),
      rule: checkOf(finding.rule),
    })),
  );
  return { ...rest, findings };
}

/** hintkit points where JSHint does, so any line of what it underlines will do. */
const isSame = (theirs, ours) =>
  theirs.file === ours.file &&
  theirs.rule === ours.rule &&
  ours.startLine <= theirs.line &&
  theirs.line <= ours.endLine;

function writeMistakes(dir, files) {
  const random = createRandom(1);
  const sources = files.filter((file) => /\.[cm]?[jt]sx?$/.test(file));
  for (const file of new Set(Array.from({ length: MUTATED_FILES }, () => random.pick(sources)))) {
    const options = {
      parse: (text) => parse(text, { range: true, jsx: !file.endsWith('ts') }),
      statements: [...STATEMENTS, ...NAMED],
    };
    fs.writeFileSync(
      path.join(dir, file),
      mutate(fs.readFileSync(path.join(dir, file), 'utf8'), random, options),
    );
  }
}

function medianRatio(ours, theirs) {
  return Array.from({ length: RUNS }, () => ours().seconds / theirs().seconds).sort((a, b) => a - b)[
    RUNS >> 1
  ];
}

function compare(dir, args) {
  const before = eslint(dir, args);
  console.log(
    `ESLint: ${before.files.length} files, ${before.findings.length} findings, exit ${before.status}, ${before.seconds.toFixed(1)} s`,
  );
  console.log(
    run(dir, HINTKIT, '--init')
      .stdout.match(/\d+ rules? (?:is|are) (?:now hintkit's own|left)/g)
      .join(', '),
  );

  const cache = `--cache-location=${path.join(dir, '.hintkit-cache')}`;
  const after = hintkit(dir, cache);
  const further = after.findings.filter((ours) => !before.findings.some((theirs) => isSame(theirs, ours)));
  console.log(`hintkit: exit ${after.status}, ${further.length} findings that ESLint lacks`);
  for (const { file, line, rule, message } of further) console.log(`  ${file}:${line} ${rule}: ${message}`);

  const named = before.files
    .flatMap((file) => [...fs.readFileSync(path.join(dir, file), 'utf8').matchAll(DISABLING)])
    .flatMap(([, names]) => names.split(/[ ,]+/));
  console.log(
    `Names in disable comments that are hintkit's own: ${share(named.filter((rule) => !adoptRule(rule, 'error').refusal).length, named.length)}`,
  );
  const ratio = medianRatio(
    () => hintkit(dir),
    () => eslint(dir, args),
  );
  console.log(
    `Time against ESLint's: ${ratio.toFixed(2)} from cold, ${(hintkit(dir, cache).seconds / before.seconds).toFixed(2)} again`,
  );

  writeMistakes(dir, before.files);
  const [wanted, found] = [eslint(dir, args).findings, hintkit(dir).findings];
  const byFile = (file) => found.filter((ours) => ours.file === file);
  const missed = wanted.filter((theirs) => !byFile(theirs.file).some((ours) => isSame(theirs, ours)));
  const isOwn = ({ rule }) => !adoptRule(rule, 'error').refusal;
  const recall = (test) =>
    share(wanted.filter(test).length - missed.filter(test).length, wanted.filter(test).length);
  console.log(
    `With mistakes written in, it reports ${recall(() => true)}; of its own checks, ${recall(isOwn)}`,
  );
  for (const { file, line, rule } of missed) {
    const source = fs.readFileSync(path.join(dir, file), 'utf8').split('\n')[line - 1];
    console.log(`  missed ${file}:${line} ${rule}: ${source?.trim().slice(0, 160)}`);
  }
}

const [folder, ...args] = process.argv.slice(2);
if (folder === undefined || folder.startsWith('-')) console.log(USAGE);
else {
  const copy = copyOf(path.resolve(process.env.INIT_CWD ?? '', folder));
  try {
    compare(copy, args.length > 0 ? args : ['.']);
  } finally {
    fs.rmSync(copy, { recursive: true });
  }
}

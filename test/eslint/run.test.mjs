// `"eslint": true`, with the real ESLint in three versions.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { hintkit, readFile, writeFiles } from '../support/index.mjs';
import { findings, flat, project, RC, teamRule } from './support.mjs';

const RULES = { yoda: 'error', 'no-void': 'warn', 'no-debugger': 'error' };
const CODE = 'export const a = (n) => 1 === n;\ndebugger;\nvoid 0;\n';
const FOUND = ['a.js:1:25 yoda error', 'a.js:2:1 no-debugger warning', 'a.js:3:1 no-void warning'];
const LEGACY = {
  '.eslintrc.json': { parserOptions: { ecmaVersion: 2022, sourceType: 'module' }, rules: RULES },
};

for (const [eslint, kind, config] of [
  ['eslint', 'a flat config', flat({ rules: RULES })],
  ['eslint9', 'a flat config', flat({ rules: RULES })],
  ['eslint9', 'an .eslintrc', LEGACY],
  ['eslint8', 'a flat config', flat({ rules: RULES })],
  ['eslint8', 'an .eslintrc', LEGACY],
]) {
  test(`${eslint} with ${kind} runs what hintkit lacks, and nothing is reported twice`, async (t) => {
    const dir = project(t, { '.jshintrc': RC, ...config, 'a.js': CODE }, eslint);
    t.deepEqual(await findings(dir), FOUND);
  });
}

test("a check that hintkit has is left to ESLint where it is off, or can't take the options", async (t) => {
  const rules = { 'no-var': 'error', 'no-eval': 'error', 'comma-dangle': ['error', 'always'] };
  const dir = project(t, {
    '.jshintrc': { ...RC, rules: { 'no-eval': 'off' } },
    ...flat({ rules }),
    'a.js': 'export var a = [eval.name];\n',
  });
  t.deepEqual(await findings(dir, ['a.js']), ['a.js:1:8 no-var error', 'a.js:1:26 comma-dangle error']);
});

test("`rules` sets the levels of ESLint's rules, and its own comments and ignores hold", async (t) => {
  const dir = project(t, {
    '.jshintrc': { ...RC, rules: { yoda: 'warn', 'no-void': 'off', 'no-debugger': 'off' } },
    ...flat({ ignores: ['b.js'] }, { rules: RULES }),
    'a.js': `${CODE}// eslint-disable-next-line yoda, missing-throw\nexport const b = (n) => 1 === n;\n`,
    'b.js': CODE,
    'c.js': '/* eslint no-ternary: error */\nexport default (n) => (n ? 1 : 2);\n',
  });
  t.deepEqual(await findings(dir), ['a.js:1:25 yoda warning', 'c.js:2:24 no-ternary error']);
  t.like(await hintkit(['a.js'], { cwd: dir }), { status: 0 });
});

test('a baseline holds its findings by their rules', async (t) => {
  const dir = project(t, {
    '.jshintrc': { ...RC, baseline: 'known.json' },
    ...flat({ rules: RULES }),
    'a.js': CODE,
  });
  await hintkit(['--update-baseline', 'a.js'], { cwd: dir });
  writeFiles(dir, { 'a.js': `\n${CODE}export const b = (n) => 2 < n;\n` });
  t.deepEqual(await findings(dir, ['a.js']), ['a.js:5:25 yoda error']);
});

test("--fix makes none of ESLint's fixes, and ESLint sees the text after hintkit's", async (t) => {
  const dir = project(t, {
    '.jshintrc': { ...RC, rules: { semi: 'error' } },
    ...flat({ rules: { yoda: 'error', 'no-extra-semi': 'off', semi: 'error' } }),
    'a.js': 'export const a = (n) => 1 === n\n',
  });
  const { stdout } = await hintkit(['--fix', '--reporter=stylish', 'a.js'], { cwd: dir });
  t.is(readFile(dir, 'a.js'), 'export const a = (n) => 1 === n;\n');
  t.regex(stdout, /yoda[^]*1 === n;[^]*eslint --fix/);
});

test('a syntax error is reported once, and a file that only ESLint fails to parse does not pass', async (t) => {
  const dir = project(t, {
    '.jshintrc': RC,
    ...flat({ files: ['*.js', '*.ts'], rules: RULES }),
    'a.js': 'let = = 1;\n',
    'b.ts': 'export type A = 1;\n',
  });
  t.deepEqual(
    (await findings(dir)).map((each) => each.replace(/:\S+/, '')),
    ['a.js syntax-error error', 'b.ts eslint error'],
  );
});

test('each package of a monorepo has its own ESLint and config', async (t) => {
  const dir = project(t, {
    '.jshintrc': RC,
    'web/eslint.config.mjs': flat({ rules: { yoda: 'error' } })['eslint.config.mjs'],
    'api/eslint.config.mjs': flat({ rules: { 'no-void': 'error' } })['eslint.config.mjs'],
    'web/a.js': CODE.replace('debugger', ''),
    'api/a.js': CODE.replace('debugger', ''),
  });
  t.deepEqual(await findings(dir), ['api/a.js:3:1 no-void error', 'web/a.js:1:25 yoda error']);
});

const OLD = { 'node_modules/eslint/package.json': { name: 'eslint', version: '7.32.0' } };

for (const [title, files, eslint, message] of [
  ['no ESLint', flat({ rules: RULES }), false, /ESLint is not installed for eslint\.config\.mjs/],
  ['an old ESLint', { ...flat({}), ...OLD }, false, /ESLint 7\.32\.0 is too old/],
  ['no config', {}, 'eslint', /ESLint has no config in \. or above/],
  ['a config that ESLint 10 has dropped', LEGACY, 'eslint', /ESLint 10 can't read \.eslintrc\.json/],
  [
    'a missing plugin',
    { 'eslint.config.mjs': 'import "gone";' },
    'eslint',
    /ESLint failed on a\.js: .*'gone'/,
  ],
  [
    'a rule that throws',
    flat(teamRule('throw new Error("Oops.");')),
    'eslint',
    /ESLint failed on a\.js: .*Oops\./,
  ],
  ['a rule that exits', flat(teamRule('process.exit(0);')), 'eslint', /its process ended with status 0/],
  [
    'a misspelt rule',
    { ...flat({}), '.jshintrc': { ...RC, rules: { 'no-debuger': 0 } } },
    'eslint',
    /'no-debuger'.*'no-debugger'/,
  ],
  [
    'options for one of its rules',
    { ...flat({}), '.jshintrc': { ...RC, rules: { yoda: [2, 'always'] } } },
    'eslint',
    /belong in ESLint's config/,
  ],
]) {
  test(`${title} fails the run, in one line`, async (t) => {
    const dir = project(t, { '.jshintrc': RC, 'a.js': '', ...files }, eslint);
    const { status, stdout, stderr } = await hintkit(['a.js'], { cwd: dir });
    t.deepEqual([status, stdout, stderr.split('\n').length], [1, '', 2]);
    t.regex(stderr, message);
  });
}

/** Its config leaves a mark each time that ESLint loads it. */
function observed(t, block, files) {
  const config = `import fs from 'node:fs';
    import { execSync } from 'node:child_process';
    fs.appendFileSync('node_modules/loads', '.');
    ${flat(block)['eslint.config.mjs']}`;
  const dir = project(t, {
    '.jshintrc': RC,
    'eslint.config.mjs': config,
    'node_modules/loads': '',
    'a.js': CODE,
    ...files,
  });
  const lint = async (env) =>
    (await findings(dir, ['a.js'], env)).filter((each) => !each.includes('no-debugger'));
  return { dir, lint, loads: () => readFile(dir, 'node_modules/loads').length };
}

test("without the option, none of the project's code is run", async (t) => {
  const { dir, lint, loads } = observed(t, { rules: RULES });
  fs.rmSync(path.join(dir, '.jshintrc'));
  t.deepEqual([await lint(), loads()], [[], 0]);
  t.regex((await hintkit(['.'], { cwd: dir })).stderr, /eslint\.config\.mjs.*hintkit --init/);
});

test('the cache saves loading ESLint, until the file, the config or a module of it changes', async (t) => {
  const shared = (rules) => ({ 'shared.mjs': `export default ${JSON.stringify({ rules })};` });
  const { dir, lint, loads } = observed(t, "(await import('./shared.mjs')).default", shared({ yoda: 2 }));
  t.deepEqual([await lint(), await lint(), loads()], [[FOUND[0]], [FOUND[0]], 1]);
  writeFiles(dir, shared({ 'no-void': 1 }));
  t.deepEqual(await lint(), [FOUND[2]]);
  writeFiles(dir, { 'a.js': '' });
  t.deepEqual(await lint(), []);
});

for (const [what, condition, change, env] of [
  ['a file', 'fs.readFileSync("b.txt", "utf8") === "new"', { 'b.txt': 'new' }],
  ['whether a file exists', 'fs.existsSync("c.txt")', { 'c.txt': '' }],
  ['a folder', 'fs.readdirSync("pages").length > 1', { 'pages/b': '' }],
  ['the environment', 'process.env.STAGE', {}, { STAGE: 'live' }],
  ['through another program', 'String(execSync("node print.cjs")).trim() === "new"', { 'b.txt': 'new' }],
]) {
  test(`a rule that reads ${what} is not stale`, async (t) => {
    const rule = teamRule(`if (${condition}) context.report({ node, message: 'Changed.' });`);
    const { dir, lint } = observed(t, rule, {
      'b.txt': 'old',
      'pages/a': '',
      'print.cjs': "console.log(require('fs').readFileSync('b.txt', 'utf8'));",
    });
    t.deepEqual(await lint(), []);
    writeFiles(dir, change);
    t.deepEqual(await lint(env), ['a.js:1:1 team/rule error']);
  });
}

// `--init` beside a config of ESLint's or oxlint's. What it writes is judged by the findings, in files of later days too.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {
  copyExample,
  hintkit,
  linkHintkit,
  linkPackages,
  node,
  readFile,
  writeFiles,
} from '../support/index.mjs';
import { findings, flat, project } from './support.mjs';

const LOGS = 'export const log = (text) => console.log(text);\n';
const configIn = (dir) => JSON.parse(readFile(dir, '.jshintrc').replace(/^\s*\/\/.*/gm, ''));
const byFile = async (dir) => (await findings(dir)).map((each) => each.replace(/:\S+/, ''));

async function init(dir) {
  const { status, stdout, stderr } = await hintkit(['--init'], { cwd: dir });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

const RULES = { 'no-console': ['warn', { allow: ['error'] }], 'no-debugger': 'off', 'no-undef': 'error' };
const IN_TESTS = { files: ['**/*.test.js'], rules: { 'no-console': 'off' } };
const IN_SCRIPTS = { files: ['scripts/**'], rules: { 'no-console': 'error' } };
const MODULES = { ecmaVersion: 2022, sourceType: 'module' };
const FLAT = flat(
  { ignores: ['generated/', '**/*.gen.js'] },
  { rules: RULES, languageOptions: { globals: { APP: 'readonly', console: 'readonly' } } },
  { ...IN_TESTS, languageOptions: { globals: { fixture: 'writable' } } },
  IN_SCRIPTS,
);
const LEGACY = {
  '.eslintrc.json': {
    parserOptions: MODULES,
    env: { browser: true },
    globals: { APP: 'readonly' },
    rules: RULES,
    overrides: [{ ...IN_TESTS, globals: { fixture: 'writable' } }, IN_SCRIPTS],
  },
  '.eslintignore': '/generated\n*.gen.js\n',
};
const OXLINT = {
  '.oxlintrc.json': {
    extends: ['./base.json'],
    overrides: LEGACY['.eslintrc.json'].overrides,
    ignorePatterns: ['/generated', '*.gen.js'],
  },
  'base.json': {
    env: { browser: true },
    globals: { APP: 'readonly' },
    rules: { 'eslint/no-console': RULES['no-console'], 'no-debugger': 'allow', 'no-undef': 'deny' },
  },
};

for (const [title, config, eslint] of [
  ['ESLint 10', FLAT, 'eslint'],
  ['ESLint 9', FLAT, 'eslint9'],
  ['ESLint 8', LEGACY, 'eslint8'],
  ['oxlint', OXLINT, false],
]) {
  test(`${title}: levels, options, globals, blocks and ignores are carried over`, async (t) => {
    const dir = project(t, { ...config, 'src/a.js': 'export default APP;\ndebugger;\n' }, eslint);
    const before = Object.keys(config).map((name) => readFile(dir, name));
    t.regex(
      await init(dir),
      /2 rules are now hintkit's own\.\nNo rule is left to \w+, so \w+ can be removed\./,
    );
    t.deepEqual(
      Object.keys(config).map((name) => readFile(dir, name)),
      before,
    );
    t.is(configIn(dir).eslint, undefined);

    writeFiles(dir, {
      'src/b.js': `${LOGS}console.error(fixture);\n`,
      'src/deep/b.test.js': `${LOGS}fixture = APP;\n`,
      'src/c.gen.js': LOGS,
      'generated/d.js': LOGS,
      'scripts/e.js': `${LOGS}console.error(1);\n`,
    });
    t.deepEqual(await byFile(dir), [
      // Under a bare level ESLint keeps the earlier options, and oxlint drops them.
      ...Array(eslint ? 1 : 2).fill('scripts/e.js no-console error'),
      'src/b.js no-console warning',
      'src/b.js no-undef error',
    ]);
  });
}

test('the rules that are left are named, and then run', async (t) => {
  const dir = project(t, {
    ...flat({ rules: { yoda: 2, 'no-debugger': 2 } }),
    'a.js': 'export default (n) => 1 === n;\n',
  });
  t.regex(
    await init(dir),
    /1 rule is now hintkit's own\.\n1 rule is left to ESLint.*\n {2}yoda\nESLint can be removed once no rule is left/,
  );
  t.like(configIn(dir), { eslint: true, rules: { 'no-debugger': 'error' } });
  t.deepEqual(await byFile(dir), ['a.js yoda error']);
});

test('blocks and ignores that are computed come out as folders and endings', async (t) => {
  const block = "{ files: [(file) => /legacy/.test(file)], rules: { 'no-console': 'off' } }";
  const ignores = "{ ignores: ['old', 'third'].map((name) => `lib/${name}`) }";
  const dir = project(t, {
    ...flat({ rules: { 'no-console': 'error' } }, block, ignores),
    ...Object.fromEntries(
      ['lib/a.js', 'lib/legacy/a.js', 'lib/legacy/b/c.js', 'lib/old/a.js'].map((name) => [name, LOGS]),
    ),
  });
  await init(dir);
  t.deepEqual(configIn(dir).overrides, { 'lib/legacy/**': { rules: { 'no-console': 'off' } } });
  t.deepEqual(await byFile(dir), ['lib/a.js no-console error']);
});

test("where ESLint is not run, the team's rules are off and the checks for bugs stay", async (t) => {
  const code = `${LOGS}export const is = (n) => 1 === n;\nnew Error('x');\n`;
  const dir = project(t, {
    'package.json': { scripts: { lint: 'tsc && eslint --max-warnings 0 src' } },
    ...flat({ rules: { 'no-console': 'error', yoda: 'error' } }),
    'src/a.js': code,
    'src/b.ts': code,
    'tools/c.js': code,
  });
  await init(dir);
  t.deepEqual(await byFile(dir), [
    'src/a.js no-console error',
    'src/a.js yoda error',
    'src/a.js missing-throw warning',
    'src/b.ts missing-throw warning',
    'tools/c.js missing-throw warning',
  ]);
});

test("a package's config holds for that package alone", async (t) => {
  const config = flat({ rules: { 'no-console': 'error', yoda: 'error' } })['eslint.config.mjs'];
  const dir = project(t, { 'web/eslint.config.mjs': config, 'web/a.js': LOGS, 'api/a.js': LOGS });
  await init(dir);
  t.deepEqual(await byFile(dir), ['web/a.js no-console error']);
});

test('without ESLint installed it says so, and sets up the rest', async (t) => {
  const dir = project(t, { ...FLAT, 'a.js': LOGS }, false);
  t.regex(await init(dir), /ESLint is not installed, so eslint\.config\.mjs was not carried over/);
  t.deepEqual(await byFile(dir), []);
});

for (const [files, message] of [
  [{ 'eslint.config.mjs': 'import "gone";' }, /ESLint failed on eslint\.config\.mjs: .*'gone'/],
  [{ '.oxlintrc.json': { rules: [] } }, /oxlint's config: .*rules/],
]) {
  test(`a broken ${Object.keys(files)} is an error, and nothing is written`, async (t) => {
    const dir = project(t, { ...files, 'a.js': LOGS });
    await t.throwsAsync(init(dir), { message });
    t.false(fs.existsSync(path.join(dir, '.jshintrc')));
  });
}

test('the example does what its page says', async (t) => {
  const dir = copyExample(t, 'from-eslint');
  linkHintkit(dir);
  linkPackages(dir, 'eslint', 'globals');
  const page = readFile(dir, 'README.md');
  t.true(page.includes(await init(dir)));
  const found = (await byFile(dir)).map((each) => each.split(' ')[1]);
  t.deepEqual(found.slice(0, 3), ['prefer-const', 'shop/no-float-price', 'no-console']);
});

test('what is seldom a bug does not fail a team that passed, and semicolons stay its own affair', async (t) => {
  const dir = project(t, {
    ...flat({ rules: { 'no-console': 'error' } }),
    'a.js': 'export function stop() {\n  return 1;\n  stop();\n}\n',
    'b.js': 'export const one = 1;\nexport const two = 2\n',
  });
  await init(dir);
  t.deepEqual(configIn(dir).rules, { W027: 'warn', 'no-console': 'error' });
  t.like(await hintkit(['.'], { cwd: dir }), { status: 0 });
});

test("a plugin's look-alike does not keep a rule from being carried over", async (t) => {
  const react = `{
    plugins: { react: { rules: { 'jsx-no-undef': { create: () => ({}) } } } },
    rules: { 'react/jsx-no-undef': 'error', 'no-undef': 'error' },
  }`;
  const dir = project(t, { ...flat(react), 'a.js': '' });
  await init(dir);
  const names = ['a.js', 'b.js', 'c.js', 'd.js'];
  writeFiles(dir, Object.fromEntries(names.map((name) => [name, 'export default missing;\n'])));
  t.deepEqual(
    await byFile(dir),
    names.map((name) => `${name} no-undef error`),
  );
});

test('before ESLint 10, a JSX tag is no use before a definition', async (t) => {
  const config = {
    files: ['**/*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { 'no-use-before-define': 'error' },
  };
  const files = {
    ...flat(config),
    'a.jsx': 'export const App = () => <Menu />;\nconst Menu = () => null;\n',
  };
  for (const [eslint, expected] of [
    ['eslint9', []],
    ['eslint', ['a.jsx no-use-before-define error']],
  ]) {
    const dir = project(t, files, eslint);
    await init(dir);
    t.deepEqual(await byFile(dir), expected, eslint);
    const { status } = await node(['node_modules/eslint/bin/eslint.js', 'a.jsx'], { cwd: dir });
    t.is(status, expected.length, eslint);
  }
});

test('what ESLint linted is linted, though it lies where copies do', async (t) => {
  const dir = project(t, {
    ...flat({ ignores: ['dist/'] }, { rules: { 'no-console': 'error' } }),
    'vendor/a.js': LOGS,
    'dist/a.js': LOGS,
  });
  await init(dir);
  t.deepEqual(await byFile(dir), ['vendor/a.js no-console error']);
});

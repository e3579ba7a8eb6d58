import test from 'ava';
import {
  createProject,
  createRepository,
  git,
  hintkit,
  linkHintkit,
  readFile,
  run,
  writeFiles,
} from '../support/index.mjs';

const MISTAKES = 'debugger;\nnew Error("lost");\n';
const CONFIG = {
  extends: 'hintkit:recommended',
  rules: { 'no-debugger': 'warn', 'missing-throw': 'error' },
  overrides: { '*.test.js': { rules: { 'no-debugger': 'off' } } },
};

const project = (t, config = CONFIG, files = {}) =>
  createProject(t, { '.jshintrc': config, 'a.js': MISTAKES, 'b.js': 'debugger;\n', ...files });

test('"warn" is shown and passes, up to --max-warnings', async (t) => {
  const cwd = project(t);
  t.like(await hintkit(['b.js'], { cwd }), {
    status: 0,
    stdout: "b.js: line 1, col 1, Remove this 'debugger' statement. [warn]\n\n1 error\nnone fails the run\n",
  });
  t.is((await hintkit(['--fail-on=warning', '--max-warnings=1', 'b.js'], { cwd })).status, 0);
  t.is((await hintkit(['--max-warnings=0', 'b.js'], { cwd })).status, 2);
});

test('"error" fails, and the summary says how many findings do', async (t) => {
  const cwd = project(t);
  const { status, stdout } = await hintkit(['--reporter=stylish', '--fail-on=error', '.'], { cwd });
  t.is(status, 2);
  t.regex(stdout, /3 problems in 2 files \(1 error, 2 warnings\); 1 fails the run\n$/);
});

test('an override adds to rules, and a bare level keeps inherited options', async (t) => {
  const base = {
    rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^_' }], 'no-debugger': 'error' },
  };
  const config = {
    ...CONFIG,
    extends: ['hintkit:recommended', './base.json'],
    rules: { 'no-unused-vars': 'warn' },
  };
  const cwd = project(t, config, { 'base.json': base, 'a.test.js': 'debugger;\nconst _a = 1, b = 2;\n' });
  const { status, stdout } = await hintkit(['--reporter=unix', 'a.test.js'], { cwd });
  t.is(status, 0);
  t.regex(stdout, /^a\.test\.js:2:15: Nothing uses 'b'\. \[warn\]\n\n/);
});

test('--rule lies over any config, and leaves a project without one its defaults', async (t) => {
  const cwd = createProject(t, { 'a.js': `const a = 1;\n${MISTAKES}` });
  const { status, stdout } = await hintkit(['--rule', 'no-debugger:off', '--rule=W328:1', '--verbose', '.'], {
    cwd,
  });
  t.is(status, 0);
  t.deepEqual(stdout.match(/W\d+/g), ['W328']);
  t.like(await hintkit(['--rule', 'no-debugger', '.'], { cwd }), { status: 1 });
});

test('levels outlast the cache and a merge, and show in each report', async (t) => {
  const cwd = project(t);
  for (const name of ['a', 'b', 'a']) await hintkit([`--report=json:${name}.json`, `${name}.js`], { cwd });
  t.is((await hintkit(['--merge', 'b.json'], { cwd })).status, 0);
  const reports = ['checkstyle', 'jslint', 'junit', 'sarif'].map((name) => `--report=${name}:${name}.txt`);
  t.is((await hintkit(['--merge', ...reports, 'a.json'], { cwd })).status, 2);
  t.deepEqual(readFile(cwd, 'checkstyle.txt').match(/(?<=severity=")\w+/g), ['warning', 'error']);
  t.deepEqual(readFile(cwd, 'jslint.txt').match(/(?<=severity=")\w+/g), ['W', 'E']);
  t.regex(readFile(cwd, 'junit.txt'), /<testsuites name="hintkit" tests="2" failures="1"/);
  t.deepEqual(
    JSON.parse(readFile(cwd, 'sarif.txt')).runs[0].results.map(({ level }) => level),
    ['warning', 'error'],
  );
});

for (const [config, message] of [
  [
    { rules: { 'no-debuger': 1 } },
    /\.jshintrc: there is no check 'no-debuger'; did you mean 'no-debugger'\?/,
  ],
  [{ rules: { semi: 'warning' } }, /level of 'semi'.*did you mean 'warn'\?/],
  [
    { rules: { 'no-unused-vars': [1, { varIgnorePattern: '_' }] } },
    /no option 'varIgnorePattern'; did you mean 'varsIgnorePattern'\?/,
  ],
  [{ rules: { 'no-unused-vars': [1, { varsIgnorePattern: '(' }] } }, /takes a regular expression/],
  [{ rules: { quotes: [1, 'singel'] } }, /did you mean 'single'\?/],
  [{ rules: { 'no-debugger': [1, 'always'] } }, /takes no options/],
  [{ rules: ['semi'] }, /"rules" must be an object/],
  [{ overrides: { '*.js': { rules: { semmi: 1 } } } }, /override "\*\.js": there is no check 'semmi'/],
  [{ modules: ['./house.js'], rules: { 'no-calls': 1, 'no-debuger': 1 } }, /no check 'no-debuger'/],
  [
    { extends: 'hintkit:recomended' },
    /no preset "hintkit:recomended", only hintkit:recommended and hintkit:strict/,
  ],
]) {
  test(`${JSON.stringify(config)} fails the run`, async (t) => {
    const cwd = project(t, config, { 'house.js': "module.exports = () => 'no-calls';" });
    const { status, stderr } = await hintkit(['a.js'], { cwd });
    t.is(status, 1);
    t.regex(stderr, message);
  });
}

test("--print-config shows each check's level and where it came from", async (t) => {
  const cwd = project(t, { ...CONFIG, curly: true, '-W085': true });
  const { rules } = JSON.parse((await hintkit(['--print-config', 'a.test.js'], { cwd })).stdout);
  t.like(rules, {
    'no-debugger': { level: 'off', from: '.jshintrc, override "*.test.js" (rules)' },
    'missing-throw': { level: 'error', from: '.jshintrc (rules)' },
    'no-self-assign': { level: 'on', from: 'hintkit:recommended (bugs)', options: { allowIdioms: true } },
    'no-constant-condition': { codes: { W313: 'on', W400: 'off' } },
    'no-extra-semi': { level: 'off', from: 'hintkit:recommended (lenient)' },
    'no-with': { codes: { W085: 'off' } },
    curly: { level: 'on', from: '.jshintrc (curly)' },
    eqeqeq: { level: 'off', from: 'the default' },
  });
});

test("one notice names the preset when today's syntax fails under a config without esversion", async (t) => {
  const files = { 'a.js': 'let a;\n', 'b.js': 'let b;\n' };
  const noticesUnder = async (config) =>
    (await hintkit(['.'], { cwd: project(t, config, files) })).stderr.match(
      /"extends": "hintkit:recommended"/g,
    );
  t.is((await noticesUnder({ unused: true })).length, 1);
  t.is(await noticesUnder({ esversion: 5 }), null);
});

test("the hook obeys the levels and the config's baseline, and takes no --baseline", async (t) => {
  const cwd = await createRepository(t, {
    '.gitignore': 'node_modules',
    'package.json': {},
    '.jshintrc': { ...CONFIG, baseline: 'accepted.json' },
    'a.js': MISTAKES,
  });
  linkHintkit(cwd);
  const refused = await hintkit(['--install-hooks', '--baseline', 'accepted.json'], { cwd });
  t.is(refused.status, 1);
  t.regex(refused.stderr, /Put "baseline": "accepted.json" in the config/);
  await hintkit(['--update-baseline', '.'], { cwd });
  await hintkit(['--install-hooks'], { cwd });
  const commit = async (text) => {
    writeFiles(cwd, { 'a.js': text });
    await git(cwd, 'add', '--all');
    return (await run('git', ['commit', '-m', 'Edit'], { cwd })).status;
  };
  t.is(await commit(`// A comment.\n${MISTAKES}if (Math) debugger;\n`), 0);
  t.is(await commit(`${MISTAKES}new TypeError('new');\n`), 1);
});

// What every adapter promises alike, checked through each real tool.
import { existsSync } from 'node:fs';
import path from 'node:path';
import ava from 'ava';
import { hasProgram, hintkit, readFile, writeFiles } from '../support/index.mjs';
import {
  ant,
  antBuild,
  bundle,
  CLEAN,
  CUSTOM_CHECK,
  grunt,
  gruntfile,
  gulp,
  gulpfile,
  NO_SEMICOLON,
  project,
  rollup,
  rollupConfig,
  UNDEFINED,
  webpackConfig,
} from './hosts.mjs';

const test = ava.serial;

/** Each lints `src/**` with the given options, and resolves to `{ failed, output }`. */
const HOSTS = {
  gulp(dir, options) {
    const steps = [`jshint(${JSON.stringify(options)})`, 'jshint.reporter()', "jshint.reporter('fail')"];
    writeFiles(dir, { 'gulpfile.js': gulpfile(steps) });
    return gulp(dir, 'lint').then(outcome);
  },
  grunt(dir, options) {
    writeFiles(dir, { 'Gruntfile.js': gruntfile(JSON.stringify({ lookup: true, ...options })) });
    return grunt(dir, 'jshint').then(outcome);
  },
  async webpack(dir, options) {
    writeFiles(dir, { 'webpack.config.js': webpackConfig(JSON.stringify(options)) });
    const { warnings, errors } = await bundle(dir, 'webpack');
    return {
      failed: errors.length > 0,
      output: [...warnings, ...errors].map(({ message }) => message).join('\n'),
    };
  },
  rollup(dir, options) {
    writeFiles(dir, { 'rollup.config.mjs': rollupConfig(JSON.stringify(options)) });
    return rollup(dir).then(outcome);
  },
  ant(dir, options) {
    const spell = (value) =>
      typeof value === 'object'
        ? Object.entries(value)
            .map((pair) => pair.join(':'))
            .join()
        : value;
    const attributes = Object.entries(options).map(([name, value]) => `${name}="${spell(value)}"`);
    const macro = `<jshint ${attributes.join(' ')}><fileset dir="src" includes="**/*.js"/></jshint>`;
    writeFiles(dir, { 'build.xml': antBuild(macro) });
    return ant(dir).then(outcome);
  },
};

const outcome = ({ status, output }) => ({ failed: status !== 0, output });

function tree(t, files) {
  const imports = Object.keys(files).filter((name) => /^src.*\.js$/.test(name));
  const index = `/* jshint esversion: 6 */\n${imports.map((name) => `import '.${name.slice(3)}';\n`).join('')}`;
  return project(
    t,
    { '.jshintrc': { undef: true }, ...files, 'src/index.js': index },
    'gulp',
    'grunt',
    'rollup',
  );
}

function findingsIn(json) {
  const lines = JSON.parse(json).files.flatMap(({ path, findings }) =>
    findings.map(({ line, character, code, message }) => `${path}:${line}:${character} ${code} ${message}`),
  );
  return lines.sort();
}

const SLOPPY = 'var a = known\n\tif (a == unknown) a();\n';

for (const [name, lint] of Object.entries(HOSTS)) {
  const check = (title, body) =>
    name === 'ant' && !hasProgram('ant')
      ? test.skip(`ant: ${title} (ant is not on the PATH)`, body)
      : test(`${name}: ${title}`, body);

  check(`"warn" passes, "error" fails, and the config's baseline counts`, async (t) => {
    const config = {
      extends: 'hintkit:recommended',
      rules: { 'no-debugger': 'warn' },
      baseline: 'accepted.json',
    };
    const dir = tree(t, { '.jshintrc': config, 'src/a.js': 'new Error("accepted");\n' });
    await hintkit(['--update-baseline', 'src'], { cwd: dir });
    writeFiles(dir, { 'src/a.js': 'new Error("accepted");\ndebugger;\n' });
    const warned = await lint(dir, { failOn: 'warning' });
    t.false(warned.failed, warned.output);
    t.regex(warned.output, /'debugger'/);
    t.true((await lint(dir, { rules: { 'no-debugger': 'error' } })).failed);
  });

  check("nested configs, overrides and ignores give the command line's findings", async (t) => {
    const dir = tree(t, {
      '.jshintrc': { undef: true, globals: { known: false }, overrides: { 'src/lax/*.js': { asi: true } } },
      '.jshintignore': 'src/vendor\n**/*.min.js\n!src/keep.min.js\n',
      '.git/HEAD': '',
      '.gitignore': 'built/\n',
      'src/a.js': SLOPPY,
      'src/built/g.js': SLOPPY,
      'src/drop.min.js': SLOPPY,
      'src/keep.min.js': SLOPPY,
      'src/lax/b.js': SLOPPY,
      'src/strict/.jshintrc': { extends: '../../.jshintrc', eqeqeq: true, curly: true },
      'src/strict/c.js': SLOPPY,
      'src/package/package.json': { jshintConfig: { eqeqeq: true } },
      'src/package/d.js': SLOPPY,
      'src/site/.jshintrc': { undef: true, scripts: ['*.js'] },
      'src/site/defines.js': 'function shared() {}\n',
      'src/site/uses.js': 'shared(unshared);\n',
      'src/vendor/e.js': SLOPPY,
      'src/vendor2/f.js': SLOPPY,
    });
    const expected = findingsIn(
      (await hintkit(['--no-cache', '--gitignore', '--reporter=json', 'src'], { cwd: dir })).stdout,
    );
    t.is(expected.length, 14);

    const { failed, output } = await lint(dir, {
      failOn: 'never',
      gitignore: true,
      report: 'json:found.json',
      workers: 2,
    });
    t.false(failed, output);
    t.deepEqual(findingsIn(readFile(dir, 'found.json')), expected);
    t.regex(output, /'unknown' is not defined/);
    t.true(existsSync(path.join(dir, 'node_modules/.cache/hintkit')));
  });

  check('maxWarnings and maxSuppressions are limits on the whole run', async (t) => {
    const silenced = 'missing(); // jshint ignore:line\n';
    const dir = tree(t, { 'src/a.js': NO_SEMICOLON + silenced, 'src/b.js': UNDEFINED + silenced });
    t.false((await lint(dir, { maxWarnings: 2, maxSuppressions: 2 })).failed);
    const { failed, output } = await lint(dir, { maxWarnings: 1, maxSuppressions: 1 });
    t.true(failed);
    t.regex(output, /2 warnings \(the limit is 1\) and 2 inline suppressions/);
  });

  check('a baseline hides the old findings, and not a new one', async (t) => {
    const dir = tree(t, { 'src/a.js': 'old();\n' });
    const options = { baseline: 'baseline.json', failOn: 'warning' };
    t.false((await lint(dir, { ...options, updateBaseline: true })).failed);
    writeFiles(dir, { 'src/a.js': 'fresh();\nold();\n' });
    const { failed, output } = await lint(dir, options);
    t.true(failed);
    t.deepEqual(output.match(/'\w+' is not defined/g), ["'fresh' is not defined"]);
  });

  check('fix, history, cacheLocation and reportUnusedDirectives work', async (t) => {
    const dir = tree(t, { 'src/a.js': NO_SEMICOLON, 'src/b.js': 'var b = 1; // jshint ignore:line\n' });
    const options = {
      fix: true,
      history: 'history.json',
      cacheLocation: 'kept',
      reportUnusedDirectives: true,
    };
    await lint(dir, { ...options, report: 'json:found.json' });
    t.is(readFile(dir, 'src/a.js'), 'var a = 1;\n');
    t.deepEqual(
      findingsIn(readFile(dir, 'found.json')).map((line) => line.split(':')[0]),
      ['src/b.js'],
    );
    t.true(existsSync(path.join(dir, 'history.json')) && existsSync(path.join(dir, 'kept')));
  });

  check('an unknown option in a config file is E001, as on the command line', async (t) => {
    const dir = tree(t, { 'src/a.js': CLEAN, 'src/odd/.jshintrc': { undeff: true }, 'src/odd/b.js': CLEAN });
    await lint(dir, { report: 'json:found.json' });
    t.regex(findingsIn(readFile(dir, 'found.json')).join('\n'), /^src\/odd\/b\.js:0:0 E001 .*'undeff'.*$/);
  });

  // Ant takes lint options as a list, which its own tests cover.
  if (name !== 'ant') {
    check("an inline switch turns off the code of a config's custom module", async (t) => {
      const dir = tree(t, { ...CUSTOM_CHECK, '.jshintrc': { modules: ['./check.js'] }, 'src/a.js': CLEAN });
      t.true((await lint(dir, { failOn: 'info' })).failed);
      const { failed, output } = await lint(dir, { failOn: 'info', '-C001': true });
      t.false(failed, output);
    });
  }

  if (['grunt', 'webpack', 'ant'].includes(name)) {
    check('a quoted line is cut to the 1,000 characters around the finding', async (t) => {
      const padding = `"${'x'.repeat(3000)}"`;
      const dir = tree(t, { 'src/a.js': `var a = [${padding}, missing, ${padding}];\n` });
      const { output } = await lint(dir, {});
      t.is(/…(x+", missing, "x+)…/.exec(output)?.[1].length, 1000);
    });
  }

  check('a broken config or a wrong option fails the run, and is named', async (t) => {
    const dir = tree(t, { 'src/a.js': CLEAN, 'src/.jshintrc': '{ "undef": }' });
    const broken = await lint(dir, { failOn: 'never' });
    t.true(broken.failed);
    t.regex(broken.output, /src.\.jshintrc/);
    t.notRegex(broken.output, /^\s+at .*hintkit/m);

    const wrong = await lint(dir, { failOn: 'sometimes' });
    t.true(wrong.failed);
    t.regex(wrong.output, /(failOn"|--fail-on) must be one of/);
  });
}

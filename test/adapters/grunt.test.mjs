import ava from 'ava';
import { readFile, writeFiles } from '../support/index.mjs';
import { CLEAN, example, grunt, gruntfile, NO_SEMICOLON, project, UNDEFINED } from './hosts.mjs';

const test = ava.serial;

async function lint(t, options, files, { sources, args = [] } = {}) {
  const dir = project(
    t,
    { ...files, 'Gruntfile.js': gruntfile(options, sources) },
    'grunt',
    'jshint-stylish',
  );
  return { dir, ...(await grunt(dir, 'jshint', ...args)) };
}

for (const installed of ['grunt', 'grunt04']) {
  test(`${installed}: the example fails with its findings, and passes once they are mended`, async (t) => {
    const dir = example(t, 'grunt', { grunt: installed });
    const failing = await grunt(dir, 'jshint');
    t.is(failing.status, 3);
    t.regex(failing.stdout, /'menu' is not defined\./);
    t.regex(readFile(dir, 'reports/jshint.xml'), /source="jshint\.W117"/);

    writeFiles(dir, { 'src/menu.js': CLEAN });
    const passing = await grunt(dir, 'jshint');
    t.is(passing.status, 0);
    t.regex(passing.stdout, /^>> 1 file lint free\.$/m);
  });
}

test("the layout is grunt-contrib-jshint's", async (t) => {
  const files = {
    'src/a.js': '\tif (b) {\tx = 2; } // _not_ *markup*\n',
    'src/b.js': UNDEFINED,
    'src/ok.js': CLEAN,
  };
  const { stdout } = await lint(t, '{ undef: true, indent: 2, globals: { b: false } }', files);
  const expected = `task

   src/a.js
      1 |  if (b) {  x = 2; } // _not_ *markup*
                     ^ 'x' is not defined.
   src/b.js
      1 |missing();
         ^ 'missing' is not defined.

>> 2 errors in 3 files
`;
  t.true(stdout.includes(expected), stdout);
});

test('--verbose shows codes, and --color colours', async (t) => {
  const { stdout } = await lint(
    t,
    '{ undef: true }',
    { 'src/a.js': UNDEFINED },
    { args: ['--verbose', '--color'] },
  );
  t.true(
    stdout.includes(
      "\x1b[1m   src/a.js\x1b[22m\n      1 |\x1b[90mmissing();\x1b[39m\n         ^ [W117] 'missing'",
    ),
  );
});

test('--debug allows debugging code and turns maxerr off', async (t) => {
  const files = { 'src/a.js': `debugger;\nconsole.log(1);\n${UNDEFINED.repeat(60)}` };
  t.regex((await lint(t, '{ undef: true }', files, { args: ['--debug'] })).stdout, />> 60 errors in 1 file/);
});

const CONFIGURED = {
  '.jshintrc': { undef: true },
  'other.json': { asi: true },
  'src/a.js': 'missing()\n',
};
for (const [options, count, notice] of [
  ['{}', 1, /\.jshintrc is not read/],
  ['{ jshintrc: true }', 2],
  ["{ jshintrc: 'other.json' }", 0],
  ['{ jshintrc: true, asi: true }', 2, /inline options are ignored: asi\./],
  ['{ lookup: true, asi: true }', 1],
]) {
  test(`config: ${options}`, async (t) => {
    const { stdout } = await lint(t, options, CONFIGURED);
    t.is(stdout.split('^ ').length - 1, count);
    if (notice) t.regex(stdout, notice);
    else t.notRegex(stdout, /Notice/);
  });
}

test('force passes findings, but not a broken config', async (t) => {
  const forced = await lint(t, '{ force: true }', { 'src/a.js': NO_SEMICOLON });
  t.is(forced.status, 0);
  t.regex(forced.stdout, />> 1 error in 1 file/);

  const broken = await lint(t, "{ force: true, jshintrc: 'gone.json' }", { 'src/a.js': CLEAN });
  t.is(broken.status, 3);
  t.regex(broken.stdout, /Warning: .*gone\.json/);
});

test('ignores replaces .jshintignore, and covers the files of a folder', async (t) => {
  const files = { '.jshintignore': 'src/a.js\n', 'src/a.js': NO_SEMICOLON, 'src/vendor/b.js': NO_SEMICOLON };
  const { stdout } = await lint(t, "{ ignores: 'src/vendor' }", files);
  t.regex(stdout, / {3}src\/a\.js\n[^]*>> 1 error in 1 file/);
});

test('a ! line in .jshintignore hides no other file', async (t) => {
  const files = { '.jshintignore': '!src/b.js\n', 'src/a.js': NO_SEMICOLON };
  t.is((await lint(t, '{}', files)).status, 3);
});

test('no files is a notice, and passes', async (t) => {
  const { status, stdout } = await lint(t, '{}', {});
  t.is(status, 0);
  t.regex(stdout, />> 0 files linted/);
});

test('a folder is walked for the extensions, and scripts are extracted', async (t) => {
  const files = { 'src/a.html': `<script>${NO_SEMICOLON}</script>`, 'src/b.es': CLEAN, 'src/c.txt': '?' };
  const { stdout } = await lint(t, "{ extensions: 'html, .es', extract: 'auto' }", files, {
    sources: "['src']",
  });
  t.regex(stdout, />> 1 error in 2 files/);
});

for (const [options, pattern] of [
  ["{ jshintrc: '.jshintrc', reporter: require('jshint-stylish') }", /line 1 +col 10/],
  ["{ reporter: 'unix' }", /src\/a\.js:1:10: /],
  ["{ reporter: 'mine.js', undef: true }", /^mine 1 2 true$/m],
  ["{ reporter: { toString: () => require.resolve('./mine.js') } }", /^mine 1 2/m],
  ["{ reporter: require('./mine.js').reporter }", /^mine 1 2/m],
  ["{ 'jslint-reporter': true }", /<jslint>/],
  ["{ 'checkstyle-reporter': true }", /<checkstyle /],
  ["{ 'show-non-errors': true }", /Unused Variables/],
]) {
  test(`reporter: ${options}`, async (t) => {
    const { status, stdout } = await lint(t, options, {
      '.jshintrc': {},
      'mine.js':
        "exports.reporter = (results, data, o) => console.log('mine', results.length, data.length, o.undef);",
      'src/a.js': NO_SEMICOLON,
      'src/b.js': 'function f(unused) {}\n',
    });
    t.is(status, 3);
    t.regex(stdout, pattern);
    t.notRegex(stdout, /\^ /);
  });
}

for (const [options, pattern] of [
  ["reporter: 'checkstyle'", /<file name="\.\..src.a\.js">/],
  ["reporter: 'checkstyle', reporterOutputRelative: false", /<file name="src\/a\.js">/],
  ['reporter: null', /^\n {3}\.\..src.a\.js\n[^]*>> 1 error in 1 file\n$/],
]) {
  test(`reporterOutput with ${options} writes the file and shows the findings`, async (t) => {
    const { dir, status, stdout } = await lint(t, `{ reporterOutput: 'out/report', ${options} }`, {
      'src/a.js': NO_SEMICOLON,
    });
    t.is(status, 3);
    t.regex(readFile(dir, 'out/report'), pattern);
    t.regex(stdout, /1 \|var a = 1\n[^]*>> Report "out\/report" created\./);
  });
}

test('an unknown option fails the task even under force, and stays E001 beside a reporter', async (t) => {
  const refused = await lint(t, '{ force: true, undeff: true }', { 'src/a.js': CLEAN });
  t.is(refused.status, 3);
  t.regex(refused.stdout, /Unknown option "undeff"\. Did you mean "undef"\?/);

  const reported = await lint(t, "{ force: true, undeff: true, reporter: 'checkstyle' }", {
    'src/a.js': CLEAN,
  });
  t.is(reported.status, 0);
  t.regex(reported.stdout, /line="0" .*undeff.* source="jshint\.E001"/);
});

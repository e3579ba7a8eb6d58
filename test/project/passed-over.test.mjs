// What a first run says beside its findings.
import test from 'ava';
import { createProject, createRepository, git, readFile, writeFiles } from '../support/index.mjs';
import { lintIn, SLOPPY } from './helpers.mjs';

const MINIFIED = `// Licence\n${'\n'.repeat(20)}${'a=function(b){return !b in c};'.repeat(100)}\n`;

const COPIES = {
  'vendor/a.js': SLOPPY,
  'public/libs/a.js': SLOPPY,
  'a.min.js': SLOPPY,
  'chart-2.1.0.js': SLOPPY,
  'bundle.js': MINIFIED,
  'compiled.js': `${SLOPPY}//# sourceMappingURL=compiled.js.map\n`,
  'release.js': `/*! Other v2.0.1 */\n${SLOPPY}`,
};
const OWN = {
  'banner.js': `/*! Shop 1.2.3 */\n${SLOPPY}`,
  'migrations/to-1.2.0.js': SLOPPY,
  'src/coverage/a.js': SLOPPY,
  'src/pages/vendor/a.js': SLOPPY,
  'vendor/patch.ts': 'debugger;',
};

test('a walk passes over copies and generated code, and says so once', async (t) => {
  const cwd = createProject(t, { 'package.json': { version: '1.2.3' }, ...COPIES, ...OWN });
  for (const run of ['cold', 'cached']) {
    const { names, notices } = await lintIn(cwd);
    t.deepEqual(names, Object.keys(OWN), run);
    t.is(notices.length, 1);
    t.regex(
      notices[0],
      /^Passed over 7 files .* add to \.jshintignore: a\.min\.js, bundle\.js, chart-2\.1\.0\.js and 4 more/,
    );
  }
  await lintIn(cwd, ['.'], { fix: true });
  t.deepEqual([readFile(cwd, 'vendor/a.js'), readFile(cwd, 'src/coverage/a.js')], [SLOPPY, 'Math.abs(1);\n']);
});

test('a copy is linted where it is named, or where the config asks for that', async (t) => {
  const cwd = createProject(t, { 'vendor/a.js': SLOPPY, 'a.min.js': SLOPPY });
  const both = ['a.min.js:1:W033', 'vendor/a.js:1:W033'];
  t.deepEqual((await lintIn(cwd, ['a.min.js', 'vendor'])).found, both);
  for (const config of [{ extends: 'hintkit:recommended', autoIgnore: false }, { undef: true }])
    t.deepEqual((await lintIn(cwd, ['.'], { config })).found, both);
});

test('--staged passes over the same files', async (t) => {
  const cwd = await createRepository(t, { 'vendor/a.js': SLOPPY, 'a.js': SLOPPY });
  await git(cwd, 'add', '--all');
  t.deepEqual((await lintIn(cwd, [], { staged: true })).found, ['a.js:1:W033']);
});

test('a walk counts the source files that it cannot read', async (t) => {
  const cwd = createProject(t, {
    'package.json': { devDependencies: { 'flow-bin': '*' } },
    '.jshintignore': 'old',
    '.gitignore': 'build',
    ...Object.fromEntries(
      ['a.coffee', 'b.coffee', 'c.marko', 'old/d.coffee', 'build/e.coffee', 'f.css'].map((name) => [
        name,
        '',
      ]),
    ),
    'typed.js': 'export const size: number = 1;',
    'broken.js': 'export const size = ;',
  });
  const { found, notices } = await lintIn(cwd);
  t.deepEqual(found, ['broken.js:1:E024']);
  t.is(notices.length, 1);
  t.regex(notices[0], /^Passed over 4 source files that could not be read \(\.coffee, \.marko, Flow\)/);
  t.deepEqual((await lintIn(cwd, ['typed.js'])).found, ['typed.js:1:E083']);
});

test('components are walked where the config is modern, and named where it is not', async (t) => {
  const cwd = createProject(t, {
    'a.astro': '{a}',
    'a.svelte': '{a}',
    'a.coffee': '',
    '.jshintignore': '*.coffee',
  });
  t.like(await lintIn(cwd), { found: ['a.astro:1:W117', 'a.svelte:1:W117'], notices: [] });
  const { found, notices } = await lintIn(cwd, ['.'], { config: { undef: true } });
  t.deepEqual(found, []);
  t.regex(notices.join(), /^Passed over 2 source files .*"modern": true/);
});

test('a notice names the one name or file that makes most of the findings', async (t) => {
  const noticesOf = async (files) =>
    (await lintIn(createProject(t, { 'b.js': 'debugger;', ...files }))).notices;
  const name = { 'a.js': `export default [${'app, '.repeat(12)}];` };
  t.deepEqual(await noticesOf(name), [
    `'app' makes 12 of the 13 findings. If it is a global, write this to .jshintrc: { "extends": "hintkit:recommended", "globals": { "app": false } }`,
  ]);
  t.deepEqual(await noticesOf({ ...name, '.jshintrc': { extends: 'hintkit:recommended' } }), [
    `'app' makes 12 of the 13 findings. If it is a global, add this to .jshintrc: "globals": { "app": false }`,
  ]);
  const file = { 'a.js': 'debugger;\n'.repeat(12) };
  t.deepEqual(await noticesOf(file), [
    'a.js makes 12 of the 13 findings. To skip it, add this line to .jshintignore: a.js',
  ]);
  t.deepEqual(await noticesOf({ ...file, 'c.js': 'debugger;\n'.repeat(12) }), []);
  t.deepEqual(await noticesOf({ ...file, '.jshintrc': {} }), []);
});

test('a large minified file that a walk did not lint still defines names, and is linted when named', async (t) => {
  const cwd = createProject(t, {
    'package.json': {},
    'chart.js': `window.Chart=1;${'var a=function(b){return b+1};'.repeat(1000)}debugger;`,
    'app.js': 'export default [Chart, Table];\n',
  });
  for (const run of ['cold', 'cached']) {
    const { found, notices } = await lintIn(cwd);
    t.deepEqual(found, ['app.js:1:W117'], run);
    t.regex(notices[0], /^Passed over 1 file /);
  }
  writeFiles(cwd, { 'app.js': '', 'chart.js': `${readFile(cwd, 'chart.js')}\n` });
  await lintIn(cwd);
  t.true((await lintIn(cwd, ['chart.js'])).found.includes('chart.js:1:W087'));
});

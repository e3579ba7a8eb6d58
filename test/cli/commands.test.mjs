import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkout, createProject, createRepository, hintkit, readFile } from '../support/index.mjs';

const withoutComments = (text) => JSON.parse(text.replace(/^\s*\/\/.*/gm, ''));

test('help and version go to stderr, and the docs have every flag', async (t) => {
  const { version } = JSON.parse(readFile(checkout, 'package.json'));
  t.deepEqual(await hintkit(['-v']), { status: 0, stdout: '', stderr: `hintkit v${version}\n` });

  const help = await hintkit(['-h']);
  t.like(help, { status: 0, stdout: '' });
  const flags = help.stderr.match(/--[a-z][a-z-]+/g);
  t.true(flags.includes('--exclude-path'));
  t.deepEqual(
    flags.filter((flag) => !readFile(checkout, 'docs/flags.md').includes(flag)),
    [],
  );
});

test('--explain prints the entry of a code, in either case, or of an option', async (t) => {
  t.regex((await hintkit(['--explain', 'w064'])).stdout, /W064[^]*new/);
  t.regex((await hintkit(['--explain', 'curly'])).stdout, /curly/);
  t.regex((await hintkit(['--explain', 'extends'])).stdout, /^extends: Configs to inherit from/);
});

test('--print-config gives each option with its origin, and the line that ignores the file', async (t) => {
  const cwd = createProject(t, {
    '.jshintrc': { extends: 'base', undef: true, overrides: { 'old/*': { globals: { b: true } } } },
    base: { curly: true, undef: false, globals: { a: false }, predef: ['c'] },
    '.jshintignore': '# why\nold',
  });
  t.like(JSON.parse((await hintkit(['--print-config', 'old/a.js'], { cwd })).stdout), {
    file: path.join('old', 'a.js'),
    ignored: true,
    ignoredBy: { pattern: 'old', source: '.jshintignore:2' },
    configs: ['base', '.jshintrc', '.jshintrc, override "old/*"'],
    modern: false,
    options: { curly: true, undef: true, predef: ['c'] },
    globals: { a: false, b: true },
    prereq: [],
    modules: [],
    origins: {
      options: { curly: 'base', undef: '.jshintrc', predef: 'base' },
      globals: { a: 'base', b: '.jshintrc, override "old/*"' },
      predef: { c: 'base' },
    },
  });
});

test('--init writes a config under which the code passes, and ignores foreign code', async (t) => {
  const cwd = createProject(t, {
    'src/app.js': 'const title = document.title;\nwindow.name = title ?? Shop.name;\n',
    'test/app.js': 'describe("app", () => it("runs", () => {}));\n',
    'vendor/old.js': 'with (Legacy) {}',
    'src/chart.min.js': 'Minified()',
  });
  t.is((await hintkit(['--init'], { cwd })).status, 0);
  t.regex(readFile(cwd, '.jshintrc'), /^ {2}\/\/ /m);
  t.deepEqual(withoutComments(readFile(cwd, '.jshintrc')), {
    extends: 'hintkit:recommended',
    undef: true,
    unused: true,
    browser: true,
    mocha: true,
    globals: { Shop: false },
  });
  t.deepEqual(readFile(cwd, '.jshintignore').match(/^[^#\n]+/gm), [
    'node_modules/',
    'src/chart.min.js',
    'vendor/',
  ]);
  t.deepEqual(await hintkit(['.'], { cwd }), { status: 0, stdout: '', stderr: '' });
});

test('--init overwrites nothing', async (t) => {
  const cwd = createProject(t, { '.jshintrc': '{ broken', '.jshintignore': 'mine' });
  t.regex((await hintkit(['--init'], { cwd })).stdout, /Kept \.jshintrc.*\nKept \.jshintignore/);
  t.deepEqual([readFile(cwd, '.jshintrc'), readFile(cwd, '.jshintignore')], ['{ broken', 'mine']);
});

test('--suggest-globals gives environments and globals for each config', async (t) => {
  const cwd = createProject(t, {
    '.jshintrc': { globals: { Known: false } },
    'a.js': 'document.title = Known + Shop;\ntotal = 1;\n',
    'server/.jshintrc': {},
    'server/b.js': 'module.exports = require("x")(__dirname, process.pid);\n',
  });
  const blocks = (await hintkit(['--suggest-globals'], { cwd })).stdout.split('\n\n');
  t.deepEqual(
    blocks.map((block) => block.split('\n')[0]),
    ['// Add to .jshintrc', `// Add to ${path.join('server', '.jshintrc')}`],
  );
  t.deepEqual(blocks.map(withoutComments), [
    { browser: true, globals: { Shop: false, total: true } },
    { node: true },
  ]);
});

test('code for both browsers and Node gets those two environments', async (t) => {
  const cwd = createProject(t, { 'a.js': 'module.exports = [document, window, require, process];' });
  t.deepEqual(withoutComments((await hintkit(['--suggest-globals'], { cwd })).stdout), {
    node: true,
    browser: true,
  });
});

test('--install-hooks and --uninstall-hooks add and remove the pre-commit hook', async (t) => {
  const cwd = await createRepository(t);
  const hasHook = () => fs.existsSync(path.join(cwd, '.git/hooks/pre-commit'));
  t.deepEqual([(await hintkit(['--install-hooks'], { cwd })).status, hasHook()], [0, true]);
  t.deepEqual([(await hintkit(['--uninstall-hooks'], { cwd })).status, hasHook()], [0, false]);
});

test('--explain offers no directive for a finding that lies outside the code', async (t) => {
  const { stdout } = await hintkit(['--explain', 'W221']);
  t.regex(stdout, /To silence it: "rules": \{ "no-unused-global": "off" \} in the config\n/);
});

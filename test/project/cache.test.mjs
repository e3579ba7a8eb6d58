import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createProject, hintkit, readFile, writeFiles } from '../support/index.mjs';
import { lintIn, SLOPPY, sloppy } from './helpers.mjs';

const CACHE = 'node_modules/.cache/hintkit';

/** A custom module that leaves a mark each time a file is really linted. */
const COUNTED = {
  '.jshintrc': { undef: true, modules: ['./.count.js'] },
  '.count.js': `module.exports = (linter) =>
    linter.on('lint:start', () => require('fs').appendFileSync(__dirname + '/.linted', 'x'));`,
  '.linted': '',
};
const lintCount = (dir) => readFile(dir, '.linted').length;
const bucketsOf = (dir) =>
  fs
    .readdirSync(path.join(dir, CACHE))
    .filter((name) => name.startsWith('results'))
    .map((name) => path.join(dir, CACHE, name));
const sizeOf = (dir) => bucketsOf(dir).reduce((sum, file) => sum + fs.statSync(file).size, 0);
const plain = ({ results }) => results.map((result) => ({ ...result, data: undefined }));

test('a second run lints only what changed, and gives the same results', async (t) => {
  const dir = createProject(t, {
    ...COUNTED,
    'a.js': '\tgo("é")\r\nb() // jshint ignore:line\r\n',
    'b.js': '',
  });
  const first = await lintIn(dir);
  t.deepEqual(plain(await lintIn(dir)), plain(first));
  t.is(lintCount(dir), 2);
  writeFiles(dir, sloppy('b.js'));
  await lintIn(dir);
  t.is(lintCount(dir), 3);
});

test('the cache survives a fresh checkout at another path', async (t) => {
  const [dir, copy] = [createProject(t, { ...COUNTED, ...sloppy('a.js') }), createProject(t)];
  await lintIn(dir);
  fs.cpSync(dir, copy, { recursive: true });
  t.deepEqual((await lintIn(copy)).found, ['a.js:1:W033']);
  t.is(lintCount(copy), 1);
});

test('an edit that keeps the size and the time is seen', async (t) => {
  const dir = createProject(t, { '.jshintrc': {} });
  for (const [text, found] of [
    ['go();', []],
    ['go() ', ['a.js:1:W033']],
  ]) {
    writeFiles(dir, { 'a.js': text });
    fs.utimesSync(path.join(dir, 'a.js'), 1000, 1000);
    t.deepEqual((await lintIn(dir)).found, found);
  }
});

test("a change to a config, a prereq, a module or the module's helper is seen", async (t) => {
  const check = (code) => `module.exports = (l) => l.on('Program', () => l.addWarning(${code}, 'Custom.'));`;
  const dir = createProject(t, {
    '.jshintrc': { extends: 'base', prereq: ['shared.js'], modules: ['./check.js'] },
    base: {},
    'shared.js': '',
    'check.js': 'module.exports = () => {};',
    'code.js': 'module.exports = "C001";',
    'a.js': 'go();',
  });
  for (const [change, found] of [
    [{}, []],
    [{ base: { undef: true } }, ['a.js:1:W117']],
    [{ 'shared.js': 'var go;' }, []],
    [{ 'check.js': `const code = require('./code.js'); ${check('code')}` }, ['a.js:1:C001']],
    [{ 'code.js': 'module.exports = "C002";' }, ['a.js:1:C002']],
  ]) {
    writeFiles(dir, change);
    t.deepEqual((await lintIn(dir, ['a.js'])).found, found);
  }
});

test('a corrupt or unwritable cache changes nothing', async (t) => {
  const dir = createProject(t, { '.jshintrc': {}, ...sloppy('a.js') });
  const { found } = await lintIn(dir);
  for (const spoil of [(text) => text.replace('W033', 'W034'), (text) => text.slice(0, -9), () => '']) {
    for (const file of bucketsOf(dir)) fs.writeFileSync(file, spoil(fs.readFileSync(file, 'utf8')));
    t.deepEqual((await lintIn(dir)).found, found);
  }
  t.like(await lintIn(dir, ['.'], { cacheLocation: 'a.js/cache' }), { found, notices: [] });
});

test('parallel runs agree', async (t) => {
  const cwd = createProject(t, {
    '.jshintrc': {},
    ...sloppy(...Array.from({ length: 80 }, (_, n) => `f${n}.js`)),
  });
  const runs = await Promise.all([1, 2, 3].map(() => hintkit(['.'], { cwd })));
  const expected = await hintkit(['--no-cache', '.'], { cwd });
  for (const run of [...runs, await hintkit(['.'], { cwd })]) t.deepEqual(run, expected);
});

test('the cache stops growing as a file is edited, and holds no source line', async (t) => {
  const dir = createProject(t, { '.jshintrc': {} });
  const sizes = [];
  for (let edit = 0; edit < 8; edit += 1) {
    writeFiles(dir, { 'a.js': `/* ${'x'.repeat(50_000)} ${edit} */ ${SLOPPY}` });
    await lintIn(dir);
    sizes.push(sizeOf(dir));
  }
  t.is(sizes.at(-1), sizes[2]);
  t.true(sizes.at(-1) < 2000);
});

test('--no-cache writes nothing, and --cache-location moves the cache', async (t) => {
  const cwd = createProject(t, { '.jshintrc': {}, 'a.js': '' });
  await hintkit(['--no-cache', '.'], { cwd });
  await hintkit(['--cache-location', 'kept', '.'], { cwd });
  t.deepEqual(fs.readdirSync(cwd).sort(), ['.jshintrc', 'a.js', 'kept']);
});

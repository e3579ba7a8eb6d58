import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createProject, writeFiles } from '../support/index.mjs';
import { lintIn, lintProject, sloppy } from './helpers.mjs';

const TREE = sloppy('a.js', 'lib/b.js', 'lib/b.min.js', 'lib/sub/c.js', 'lib2/d.js');
const namesOf = async (...args) => (await lintProject(...args)).names;

test('a walk skips dot-entries, node_modules and other extensions, but a named file is linted', async (t) => {
  const files = sloppy('a.js', '.b.js', '.c/d.js', 'node_modules/e/f.js', 'g.es6', 'h.mjs', 'ü ber/é.js');
  t.deepEqual(await namesOf(t, files), ['a.js', 'ü ber/é.js']);
  t.deepEqual(await namesOf(t, files, ['.'], { extensions: ['.es6', 'mjs'] }), [
    'a.js',
    'g.es6',
    'h.mjs',
    'ü ber/é.js',
  ]);
  t.deepEqual(await namesOf(t, files, ['g.es6', '.c', 'node_modules/e']), [
    'g.es6',
    '.c/d.js',
    'node_modules/e/f.js',
  ]);
});

test("a walk takes today's extensions where the config is modern", async (t) => {
  const modern = ['cjs', 'cts', 'jsx', 'mjs', 'mts', 'ts', 'tsx', 'vue'].map(
    (extension) => `new/a.${extension}`,
  );
  const files = {
    ...Object.fromEntries(modern.map((name) => [name, ''])),
    'new/.jshintrc': { modern: true },
    'old/a.ts': '',
  };
  t.deepEqual(await namesOf(t, files), modern);
});

test('a file that two targets hold is linted once', async (t) => {
  t.deepEqual(await namesOf(t, TREE, ['./lib2/d.js', 'lib2']), ['./lib2/d.js']);
});

for (const [glob, names] of Object.entries({
  '*.js': ['a.js'],
  'lib/**/*.js': ['lib/b.js', 'lib/b.min.js', 'lib/sub/c.js'],
  './{lib,lib2}/?.js': ['lib/b.js', 'lib2/d.js'],
  'lib/s*': ['lib/sub/c.js'],
  'lib2/**': ['lib2/d.js'],
  '**/*.txt': ['lib2/e.txt'],
  '[id].js': ['[id].js'],
})) {
  test(`the target ${glob} is expanded`, async (t) => {
    const files = { ...TREE, 'lib2/e.txt': '', ...(glob === '[id].js' && sloppy(glob, 'i.js')) };
    t.deepEqual(await namesOf(t, files, [glob]), names);
  });
}

test('a target that names nothing is an error, but one whose files are ignored is not', async (t) => {
  await t.throwsAsync(lintProject(t, TREE, ['a.js', 'gone.js']), {
    message: "Can't open gone.js: no such file or folder.",
  });
  await t.throwsAsync(lintProject(t, TREE, ['lib/*.ts']), { message: 'No files match lib/*.ts.' });
  t.deepEqual(await namesOf(t, TREE, ['lib/*.js'], { exclude: ['lib'] }), []);
});

test('links are followed, each folder is walked once, and loops end', async (t) => {
  const dir = createProject(t, {
    '.jshintrc': {},
    ...sloppy('src/a/a.js', 'src/b/b.js', 'outside/c.js', 'top.js'),
  });
  const links = {
    'src/a/up': '.',
    'src/a/to-b': 'src/b',
    'src/b/to-a': 'src/a',
    'src/out': 'outside',
    'outside/back': 'src',
  };
  for (const [link, target] of Object.entries(links))
    fs.symlinkSync(path.join(dir, target), path.join(dir, link), 'junction');
  fs.symlinkSync('self.js', path.join(dir, 'src/self.js'));
  t.deepEqual((await lintIn(dir, ['src'])).names, ['src/a/a.js', 'src/b/b.js', 'src/out/c.js']);
  await t.throwsAsync(lintIn(dir, ['src/self.js']), { message: /form a loop/ });
});

for (const [lines, kept] of [
  ['lib', ['a.js', 'lib2/d.js']],
  ['# why\r\n\r\n/LIB/ \r\n./lib2', ['a.js']],
  ['a.js/\rlib*/**', ['a.js']],
  ['**/*.{min,x}.js\n**/sub', ['a.js', 'lib/b.js', 'lib2/d.js']],
  ['lib/*.js\n!lib/b.js', ['a.js', 'lib/b.js', 'lib/sub/c.js', 'lib2/d.js']],
  ['lib\n!lib/sub/c.js', ['a.js', 'lib/sub/c.js', 'lib2/d.js']],
  ['!lib/b.js\nlib', ['a.js', 'lib2/d.js']],
  ['**/*.min.js\n*\n!lib', ['lib/b.js', 'lib/sub/c.js']],
  ['!a.js', Object.keys(TREE)],
]) {
  test(`the ignore file ${JSON.stringify(lines)} holds for walked and named files`, async (t) => {
    const files = { ...TREE, '.jshintignore': lines };
    t.deepEqual(await namesOf(t, files), kept);
    t.deepEqual(await namesOf(t, files, Object.keys(TREE)), kept);
  });
}

test('a bare name matches only beside the ignore file, with a notice', async (t) => {
  const { names, notices } = await lintProject(t, { ...TREE, '.jshintignore': '*.min.js\n/sub' });
  t.deepEqual(names, Object.keys(TREE));
  t.is(notices.length, 1);
  t.regex(notices[0], /\.jshintignore:1.*"\*\*\/\*\.min\.js"/);
});

test("exclude starts from the ignore file's folder, and excludePath names another file", async (t) => {
  const dir = createProject(t, { ...TREE, '.jshintrc': {}, 'conf/skip': '../lib' });
  writeFiles(dir, { '.jshintignore': Buffer.from('\uFEFFlib/sub', 'utf16le') });
  const lib = path.join(dir, 'lib');
  t.deepEqual((await lintIn(lib, ['.'], { exclude: ['lib/b.js'] })).names, ['b.min.js']);
  t.deepEqual(
    (await lintIn(lib, ['.'], { excludePath: false, exclude: ['b.js', path.join(lib, 'b.min.js')] })).names,
    ['sub/c.js'],
  );
  t.deepEqual((await lintIn(dir, ['.'], { excludePath: 'conf/skip' })).names, ['a.js', 'lib2/d.js']);
  await t.throwsAsync(lintIn(dir, ['.'], { excludePath: 'gone' }), { message: /the ignore file gone/ });
});

test("an ignored folder's broken config is never read", async (t) => {
  const files = { '.jshintignore': 'old/*.ts', 'old/.jshintrc': '{', 'old/a.ts': '', 'b.js': '' };
  t.deepEqual(await namesOf(t, files), ['b.js']);
});

test('shards are complete, balanced and stable', async (t) => {
  const all = Array.from({ length: 41 }, (_, index) => `src/f${index}.js`);
  const dir = createProject(t, { '.jshintrc': {}, ...sloppy(...all) });
  const shardsOf = (targets) =>
    Promise.all(
      [1, 2, 3, 4].map(async (index) =>
        (await lintIn(dir, targets, { shard: `${index}/4`, cache: false })).names.sort(),
      ),
    );

  const shards = await shardsOf(['src']);
  t.deepEqual(shards.flat().sort(), all.toSorted());
  t.deepEqual(
    shards.map((names) => names.length),
    [11, 10, 10, 10],
  );
  t.deepEqual(await shardsOf(all.toReversed()), shards);

  writeFiles(dir, sloppy('src/a.js'));
  const moved = (await shardsOf(['src'])).flatMap((names, index) =>
    names.filter((name) => !shards[index].includes(name)),
  );
  t.true(moved.length <= 4);
});

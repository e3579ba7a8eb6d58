import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkout, createProject, node, readFile, writeFiles } from '../support/index.mjs';

const FOLDER = 'hintkit/node_modules/.cache/hintkit-code';

function install(t) {
  const cwd = createProject(t, { '.jshintrc': {}, 'a.js': 'go()\n' });
  const filter = (source) => !/jshint\.js$|\.mjs$|typescript|astro|svelte/.test(path.basename(source));
  fs.cpSync(path.join(checkout, 'dist'), path.join(cwd, 'hintkit/dist'), { recursive: true, filter });
  return { cwd, lint: () => node(['hintkit/dist/bin.js', '--no-cache', 'a.js'], { cwd }) };
}

test('compiled code is kept, and is dropped when any byte of it or of its source changes', async (t) => {
  const { cwd, lint } = install(t);
  const first = await lint();
  t.like(first, { status: 2, stderr: '' });
  const files = fs.readdirSync(path.join(cwd, FOLDER)).map((name) => path.join(cwd, FOLDER, name));
  const inodes = () => files.map((file) => fs.statSync(file).ino);
  const written = inodes();
  t.deepEqual(await lint(), first);
  t.deepEqual(inodes(), written);

  for (const file of files) fs.writeFileSync(file, fs.readFileSync(file).fill(0xff, 2000, 9000));
  t.deepEqual(await lint(), first);
  for (const file of files) fs.truncateSync(file, 50);
  t.deepEqual(await lint(), first);

  const chunk = 'hintkit/dist/chunk-linting.js';
  writeFiles(cwd, { [chunk]: readFile(cwd, chunk).replace('End this statement', 'END this statement') });
  t.regex((await lint()).stdout, /END this statement/);
});

test('a folder that cannot be written changes nothing', async (t) => {
  const { cwd, lint } = install(t);
  writeFiles(cwd, { 'hintkit/node_modules/.cache': '' });
  t.like(await lint(), { status: 2, stderr: '' });
});

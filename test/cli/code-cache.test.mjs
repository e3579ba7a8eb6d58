import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkout, createProject, node, readFile, writeFiles } from '../support/index.mjs';

const FOLDER = 'hintkit/node_modules/.cache/hintkit-code';

function install(t) {
  const cwd = createProject(t, { '.jshintrc': {}, 'a.js': 'go()\n' });
  const filter = (source) => !/jshint\.js$|\.mjs$|typescript/.test(path.basename(source));
  fs.cpSync(path.join(checkout, 'dist'), path.join(cwd, 'hintkit/dist'), { recursive: true, filter });
  return { cwd, lint: () => node(['hintkit/dist/bin.js', '--no-cache', 'a.js'], { cwd }) };
}

test('compiled code is kept, and is dropped when it is damaged or its source changes', async (t) => {
  const { cwd, lint } = install(t);
  const first = await lint();
  const files = fs.readdirSync(path.join(cwd, FOLDER)).map((name) => path.join(cwd, FOLDER, name));
  const times = () => files.map((file) => fs.statSync(file).mtimeMs);
  const written = times();
  t.deepEqual(await lint(), first);
  t.deepEqual(times(), written);

  for (const file of files) fs.truncateSync(file, 500);
  t.deepEqual(await lint(), first);

  const chunk = 'hintkit/dist/chunk-linting.js';
  writeFiles(cwd, { [chunk]: readFile(cwd, chunk).replace('End this statement', 'END this statement') });
  t.regex((await lint()).stdout, /END this statement/);
});

test('an adapter uses the same compiled code, and a Node with flags keeps its own', async (t) => {
  const { cwd, lint } = install(t);
  const rules = () =>
    fs
      .readdirSync(path.join(cwd, FOLDER))
      .filter((name) => name.startsWith('chunk-linting'))
      .map((name) => fs.statSync(path.join(cwd, FOLDER, name)).mtimeMs);
  const ant = (...flags) => node([...flags, 'hintkit/dist/ant.js', '--no-cache', 'a.js'], { cwd });
  const first = await ant();
  t.like(first, { status: 1, stderr: '' });
  const written = rules();
  t.is(written.length, 1);

  t.deepEqual(await ant('--max-old-space-size=500'), first);
  await lint();
  t.deepEqual(await ant(), first);
  t.true(rules().includes(written[0]));
});

test('a folder that cannot be written changes nothing', async (t) => {
  const { cwd, lint } = install(t);
  writeFiles(cwd, { 'hintkit/node_modules/.cache': '' });
  t.like(await lint(), { status: 2, stderr: '' });
});

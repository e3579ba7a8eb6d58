import test from 'ava';
import {
  copyExample,
  createRepository,
  git,
  npm,
  pack,
  packHintkit,
  readFile,
  writeFiles,
} from '../support/index.mjs';
import { addRemote, commit, commitUnchecked, exists, push, readJson } from './helpers.mjs';

const FINDING = /app\.js: line 1, col 1, 'missing' is not defined\./;

async function installPreset(t, manifest, ...flags) {
  const dir = await createRepository(t, { '.gitignore': 'node_modules\n', 'package.json': manifest });
  const tarballs = await Promise.all([packHintkit(t), pack(copyExample(t, 'preset'))]);
  await npm(dir, 'install', '--save-dev', ...flags, ...tarballs);
  return dir;
}

test('installing the example preset guards commits and pushes', async (t) => {
  const dir = await installPreset(t, '{\n\t"name": "app"\n}\n');
  const remote = await addRemote(t, dir);
  t.regex(readFile(dir, 'package.json'), /\n\t"pre-commit": \[\n\t\t"lint:staged"\n\t\]/);
  t.deepEqual(Object.keys(readJson(dir, 'package.json').devDependencies), ['example-preset', 'hintkit']);

  writeFiles(dir, { 'app.js': 'missing();\n' });
  await git(dir, 'add', '--all');
  const firstCommit = await commit(dir);
  t.false(firstCommit.allowed);
  t.regex(firstCommit.output, FINDING);

  await commitUnchecked(dir);
  const firstPush = await push(dir);
  t.false(firstPush.allowed);
  t.regex(firstPush.output, FINDING);
  t.is(await git(remote, 'branch'), '');

  writeFiles(dir, { 'app.js': 'console.log(process.argv?.length);\n' });
  t.deepEqual(await commit(dir, { args: ['--all'] }), {
    allowed: true,
    output: 'running lint:staged...passed!\n',
  });
  t.deepEqual(await push(dir), { allowed: true, output: 'running lint...passed!\n' });
  t.is(await git(remote, 'rev-parse', 'main'), await git(dir, 'rev-parse', 'main'));
});

test("where install scripts are held back, the project's own script sets the preset up", async (t) => {
  const scripts = { prepare: 'example-preset', lint: 'hintkit src' };
  const dir = await installPreset(t, { scripts }, '--ignore-scripts');
  t.false(exists(dir, '.git/hooks/pre-commit'));

  await npm(dir, 'run', 'prepare');
  t.deepEqual(readJson(dir, 'package.json').scripts, { ...scripts, 'lint:staged': 'hintkit --staged' });
  writeFiles(dir, { 'app.js': 'missing();\n' });
  await git(dir, 'add', '--all');
  t.regex((await commit(dir)).output, FINDING);
});

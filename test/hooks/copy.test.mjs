import { readdirSync, statSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createProject, linkHintkit, node, readFile, writeFiles } from '../support/index.mjs';
import { exists, PRESET, runPreset, writeProgram } from './helpers.mjs';

function project(t, files) {
  const dir = createProject(t, files);
  writeFiles(path.join(dir, PRESET), { rc: 'preset', 'folder/a': 'preset a', 'folder/deep/b': 'preset b' });
  linkHintkit(dir);
  return dir;
}

/** What the call returned or threw. */
async function copy(dir, ...args) {
  const call = `hooks.copy(...${JSON.stringify(args)})`;
  const { stdout } = await runPreset(
    dir,
    `try { console.log(${call}?.message); } catch (e) { console.log('threw', e.message); }`,
  );
  return stdout.trim().replaceAll(dir, '.');
}

test('an existing file is kept unless told to overwrite', async (t) => {
  const dir = project(t, { rc: 'own' });
  t.is(await copy(dir, 'rc'), './rc already exists.');
  t.is(readFile(dir, 'rc'), 'own');
  t.is(await copy(dir, 'rc', { overwrite: true }), 'undefined');
  t.is(readFile(dir, 'rc'), 'preset');
});

test("a folder is merged into the project's, file by file", async (t) => {
  const dir = project(t, { a: 'own', c: 'own' });
  t.is(await copy(dir, 'folder', '.'), './a already exists.');
  t.deepEqual(
    ['a', 'deep/b', 'c'].map((name) => readFile(dir, name)),
    ['own', 'preset b', 'own'],
  );
  await copy(dir, 'folder', '.', { overwrite: true });
  t.deepEqual(
    ['a', 'c'].map((name) => readFile(dir, name)),
    ['preset a', 'own'],
  );
});

test('missing folders are made, and a program stays executable', async (t) => {
  const dir = project(t);
  writeProgram(dir, `${PRESET}/tool`, '#!/bin/sh\n');
  await copy(dir, 'tool', '..new/bin/tool');
  t.truthy(statSync(path.join(dir, '..new/bin/tool')).mode & 0o100);
});

test('a missing source, or a file over a folder, throws and writes nothing', async (t) => {
  const dir = project(t, { 'out/own': 'own' });
  t.is(
    await copy(dir, 'nope'),
    "threw Can't copy ./node_modules/preset/nope: there is no such file or folder.",
  );
  t.false(exists(dir, 'nope'));
  t.regex(
    await copy(dir, 'rc', 'out', { overwrite: true }),
    /^threw .* one is a file and the other a folder\.$/,
  );
  t.is(readFile(dir, 'out/own'), 'own');
});

test('nothing is written outside the project', async (t) => {
  const outside = createProject(t, { theirs: 'theirs' });
  const dir = project(t);
  symlinkSync(outside, path.join(dir, 'deep'));
  symlinkSync(path.join(outside, 'theirs'), path.join(dir, 'linked'));
  symlinkSync(path.join(outside, 'missing'), path.join(dir, 'dangling'));

  const refusal = /^threw Will not write to .*: it is outside the project/;
  const targets = [
    path.relative(dir, `${outside}/rc`),
    `${outside}/theirs`,
    `${dir}-sibling`,
    'deep/rc',
    'dangling/rc',
  ];
  for (const target of targets) t.regex(await copy(dir, 'rc', target), refusal, target);
  for (const target of ['linked', 'dangling']) {
    t.is(await copy(dir, 'rc', target), `./${target} already exists.`);
    t.regex(await copy(dir, 'rc', target, { overwrite: true }), refusal, target);
  }
  t.regex(await copy(dir, 'folder', '.'), refusal);
  t.false(exists(dir, 'a'));
  t.deepEqual(readdirSync(outside), ['theirs']);
  t.is(readFile(outside, 'theirs'), 'theirs');
});

test('an ES module deep in node_modules sets up the outermost project, wherever it is started', async (t) => {
  const script = 'node_modules/.pnpm/preset@1/node_modules/preset/bin/install.mjs';
  const dir = project(t, {
    [script]: "import { copy } from 'hintkit/hooks'; copy('../rc', '.rc');",
    [path.join(script, '../../rc')]: 'nested',
  });
  const elsewhere = createProject(t);
  await node([path.join(dir, script)], { cwd: elsewhere, env: { INIT_CWD: elsewhere } });
  t.is(readFile(dir, '.rc'), 'nested');
});

test('a linked preset sets up the project that links it, and no other', async (t) => {
  const preset = createProject(t, {
    'package.json': { name: 'linked' },
    'install.js': "require('hintkit/hooks').copy('package.json', 'copied');",
  });
  linkHintkit(preset);
  const dir = project(t, { 'src/a.js': '' });
  const install = () => node(['install'], { cwd: preset, env: { INIT_CWD: path.join(dir, 'src') } });

  await install();
  t.deepEqual([exists(dir, 'copied'), exists(preset, 'copied')], [false, true]);
  symlinkSync(preset, path.join(dir, 'node_modules/linked'));
  await install();
  t.true(exists(dir, 'copied'));
});

test('a global install has no project to set up', async (t) => {
  const dir = project(t);
  const { stderr } = await runPreset(dir, "hooks.copy('rc');", { npm_config_global: 'true' });
  t.regex(stderr, /install it in one, without --global/);
  t.false(exists(dir, 'rc'));
});

import { appendFileSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createProject, createRepository, git, hintkit, readFile, writeFiles } from '../support/index.mjs';
import {
  commit,
  commitUnchecked,
  DENIED,
  DENYING,
  installHooks,
  plainRepository,
  writeProgram,
} from './helpers.mjs';

const HOOK = '.git/hooks/pre-commit';
const CONFIG = { '.jshintrc': { undef: true } };
const [BAD, GOOD] = ['missing();\n', 'var a = 1;\n'];
const FINDING = /'missing' is not defined\./;

const install = (cwd) => hintkit(['--install-hooks'], { cwd });
const uninstall = (cwd) => hintkit(['--uninstall-hooks'], { cwd });

async function stage(dir, files) {
  writeFiles(dir, files);
  await git(dir, 'add', ...Object.keys(files));
}

test('the hook judges what is staged, not the working tree, with no hintkit in the project', async (t) => {
  const dir = await createRepository(t, CONFIG);
  t.like(await install(dir), { status: 0, stderr: '' });

  await stage(dir, { 'a.js': BAD });
  writeFiles(dir, { 'a.js': GOOD });
  const denied = await commit(dir);
  t.false(denied.allowed);
  t.regex(denied.output, FINDING);

  await stage(dir, { 'a.js': GOOD });
  writeFiles(dir, { 'a.js': BAD });
  t.true((await commit(dir)).allowed);
  // These commit from an index of their own.
  for (const args of [['--all'], ['a.js']]) t.regex((await commit(dir, { args })).output, FINDING);
});

test('installed from a package, it lints that package, in a worktree too', async (t) => {
  const dir = await plainRepository(t, { ...CONFIG, 'web/package.json': {}, 'web/src/a.js': GOOD });
  await commitUnchecked(dir);
  t.regex((await install(path.join(dir, 'web/src'))).stdout, /staged files under web\//);
  const tree = path.join(createProject(t), 'side');
  await git(dir, 'worktree', 'add', tree);

  for (const cwd of [dir, tree]) {
    await stage(cwd, { 'other.js': BAD });
    t.true((await commit(cwd)).allowed);
    writeFiles(cwd, { 'web/src/a.js': BAD });
    t.regex((await commit(cwd, { args: ['--all'] })).output, FINDING);
  }
});

test("it shares the hook with a preset's scripts, whichever came first", async (t) => {
  const dir = await plainRepository(t, { ...CONFIG, 'package.json': DENYING });
  await install(dir);
  await installHooks(dir);
  t.deepEqual(await commit(dir), DENIED);
  await stage(dir, { 'package.json': {}, 'a.js': BAD });
  t.regex((await commit(dir)).output, FINDING);
});

test('uninstalling restores what was there', async (t) => {
  const dir = await plainRepository(t);
  writeProgram(dir, HOOK, '#!/bin/sh\necho own\n');
  const hooks = path.join(dir, '.git/hooks');
  const state = () =>
    readdirSync(hooks).map((name) => [name, readFile(hooks, name), statSync(path.join(hooks, name)).mode]);
  const before = state();

  t.regex((await install(dir)).stdout, /pre-commit\.backup, and runs first/);
  t.regex((await install(dir)).stdout, /already installed/);
  await installHooks(dir, 'pre-push');
  t.like(await uninstall(dir), {
    status: 0,
    stdout: `Removed ${HOOK}.\nRestored the earlier pre-commit hook.\nRemoved .git/hooks/pre-push.\n`,
  });
  t.like(await uninstall(dir), { status: 0, stdout: 'This repository has no hook from hintkit.\n' });
  t.deepEqual(state(), before);
});

test('edits to an installed hook are not lost', async (t) => {
  const dir = await plainRepository(t);
  await install(dir);
  appendFileSync(path.join(dir, HOOK), 'echo mine\n');
  t.regex((await uninstall(dir)).stdout, /kept as \.git\/hooks\/pre-commit\.edited/);
  t.regex(readFile(dir, `${HOOK}.edited`), /echo mine\n$/);
});

test('outside a repository, both flags say so and succeed', async (t) => {
  const dir = createProject(t);
  for (const { status, stdout } of [await install(dir), await uninstall(dir)]) {
    t.is(status, 0);
    t.regex(stdout, /is not in a git repository/);
  }
});

test('a hooks folder outside the repository is an error', async (t) => {
  const dir = await createRepository(t);
  await git(dir, 'config', 'core.hooksPath', createProject(t));
  const { status, stderr } = await install(dir);
  t.is(status, 1);
  t.regex(stderr, /^ERROR: Git takes its hooks from .*\n$/);
});

test('a hooks folder that cannot be used is a one-line error', async (t) => {
  const dir = await createRepository(t, { file: '' });
  await git(dir, 'config', 'core.hooksPath', 'file');
  for (const { status, stderr } of [await install(dir), await uninstall(dir)]) {
    t.is(status, 1);
    t.regex(stderr, /^ERROR: Can't .*not a directory.*\n$/);
  }
});

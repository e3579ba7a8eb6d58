import { chmodSync, existsSync } from 'node:fs';
import path from 'node:path';
import { createRepository, git, linkHintkit, node, readFile, run, writeFiles } from '../support/index.mjs';

export const PRESET = 'node_modules/preset';

/** Runs `code` as the install script of a preset in the project `dir`, with `hooks` in scope. */
export function runPreset(dir, code, env) {
  writeFiles(dir, { [`${PRESET}/install.js`]: `const hooks = require('hintkit/hooks');\n${code}` });
  return node(['install.js'], { cwd: path.join(dir, PRESET), env });
}

/** Gives the project `dir` hintkit and the named hooks. */
export async function installHooks(dir, names) {
  linkHintkit(dir);
  const { status, stderr } = await runPreset(dir, `hooks.installHooks(${JSON.stringify(names) ?? ''});`);
  if (status !== 0 || stderr !== '') throw new Error(`installHooks failed:\n${stderr}`);
}

/** A repository with no commit yet, and with hintkit but none of its hooks. */
export async function plainRepository(t, files) {
  const dir = await createRepository(t, { '.gitignore': 'node_modules\n', ...files });
  linkHintkit(dir);
  return dir;
}

/** A repository with no commit yet, and with the named hooks. */
export async function hookedRepository(t, files, names) {
  const dir = await plainRepository(t, files);
  await installHooks(dir, names);
  return dir;
}

export function writeProgram(dir, name, text) {
  writeFiles(dir, { [name]: text });
  chmodSync(path.join(dir, name), 0o755);
}

/** Tries to commit what is staged. Git sends all that a hook prints to stderr. */
export async function commit(cwd, { args = [], env } = {}) {
  const command = ['commit', '--quiet', '--allow-empty', '--message=change', ...args];
  const { status, stderr } = await run('git', command, { cwd, env });
  return { allowed: status === 0, output: stderr };
}

export async function commitUnchecked(cwd) {
  await git(cwd, 'add', '--all');
  await git(cwd, 'commit', '--quiet', '--allow-empty', '--no-verify', '--message=change');
}

export async function addRemote(t, dir) {
  const remote = await createRepository(t);
  await git(remote, 'config', 'receive.denyCurrentBranch', 'ignore');
  await git(dir, 'remote', 'add', 'origin', remote);
  return remote;
}

export async function push(cwd) {
  const { status, stdout, stderr } = await run('git', ['push', '--quiet', 'origin', 'main'], { cwd });
  return { allowed: status === 0, output: stdout + stderr };
}

export function exists(dir, name) {
  return existsSync(path.join(dir, name));
}

export function readJson(dir, name) {
  return JSON.parse(readFile(dir, name));
}

/** A package.json whose pre-commit check always fails, and what the hook then prints. */
export const DENYING = { 'pre-commit': ['deny'], scripts: { deny: 'echo no; exit 1' } };
export const DENIED = { allowed: false, output: 'running deny...failed!\nno\n' };

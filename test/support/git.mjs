import { run } from './programs.mjs';
import { createProject } from './projects.mjs';

/** Runs a git command that has to succeed, and returns its trimmed output. */
export async function git(cwd, ...args) {
  const { status, stdout, stderr } = await run('git', args, { cwd });
  if (status !== 0) throw new Error(`git ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** Makes a temporary project that is a git repository on the branch `main`, with nothing staged or committed. */
export async function createRepository(t, files = {}) {
  const dir = createProject(t, files);
  await git(dir, 'init', '--quiet', '--initial-branch=main');
  return dir;
}

import { cpSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { run } from './programs.mjs';
import { checkout, createProject, readFile, writeFiles } from './projects.mjs';

/** Runs an npm command that has to succeed, and returns its stdout. It keeps the machine's registry and cache. */
export async function npm(cwd, ...args) {
  const env = { HOME: homedir(), USERPROFILE: homedir(), npm_config_local_prefix: undefined };
  const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
  const { status, stdout, stderr } = await run('npm', [...flags, ...args], { cwd, env });
  if (status !== 0) throw new Error(`npm ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Packs the package in `dir` there, and returns the tarball's path. */
export async function pack(dir) {
  const [{ filename }] = JSON.parse(await npm(dir, 'pack', '--json'));
  return path.join(dir, filename);
}

/**
 * Packs the checkout as it is built now. This packs a copy that has no `prepare` script, because that would
 * rebuild dist/ under the other tests, and npm 10 runs it in spite of `--ignore-scripts`.
 */
export function packHintkit(t) {
  const dir = createProject(t);
  const filter = (source) => !['node_modules', '.git'].includes(path.basename(source));
  cpSync(checkout, dir, { recursive: true, filter });
  const manifest = JSON.parse(readFile(dir, 'package.json'));
  delete manifest.scripts.prepare;
  writeFiles(dir, { 'package.json': manifest });
  return pack(dir);
}

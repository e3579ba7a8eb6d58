// Real Yarn, in its default Plug'n'Play mode, where packages lie in zip archives and there is no node_modules.
import fs from 'node:fs';
import path from 'node:path';
import { run } from './programs.mjs';
import { checkout, createProject, readFile } from './projects.mjs';

const PATH = [path.join(checkout, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
export const env = { PATH, YARN_ENABLE_NETWORK: '0', YARN_ENABLE_TELEMETRY: '0', YARN_ENABLE_SCRIPTS: '1' };

/** The built package, with links to this checkout's dependencies so that nothing is fetched. */
export function createPackage(t) {
  const { name, version, main, exports, bin, dependencies } = JSON.parse(readFile(checkout, 'package.json'));
  const links = Object.keys(dependencies).map((each) => [
    each,
    `link:${path.join(checkout, 'node_modules', each)}`,
  ]);
  const manifest = { name, version, main, exports, bin, dependencies: Object.fromEntries(links) };
  const dir = createProject(t, { 'package.json': manifest });
  fs.cpSync(path.join(checkout, 'dist'), path.join(dir, 'dist'), { recursive: true });
  return dir;
}

export async function yarn(cwd, ...args) {
  const { status, stdout, stderr } = await run('yarn', args, { cwd, env });
  if (status !== 0) throw new Error(`yarn ${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
}

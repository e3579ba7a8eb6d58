import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findRuntime, nodeOptionsFor, resolveProgram } from './plug-n-play.ts';

/** A project that moved from JSHint may have hintkit installed under that name. */
const PACKAGE_NAMES = ['hintkit', 'jshint'];

export interface Installation {
  /** Its command line. */
  program: string;
  /** What Node needs in `NODE_OPTIONS` to read that. */
  nodeOptions?: string;
}

/** The hintkit in this folder; undefined if it holds no package, or another one. */
export function installationIn(packageFolder: string): Installation | undefined {
  try {
    const manifest = readFileSync(join(packageFolder, 'package.json'), 'utf8');
    const { name, bin } = JSON.parse(manifest) as { name: string; bin: { hintkit: string } };
    return name === 'hintkit' ? { program: join(packageFolder, bin.hintkit) } : undefined;
  } catch {
    return undefined;
  }
}

function underPlugNPlay(name: string, folder: string): Installation | undefined {
  const runtime = findRuntime(folder);
  const program = runtime && resolveProgram(runtime, name, folder);
  return program ? { program, nodeOptions: nodeOptionsFor(runtime) } : undefined;
}

/** The hintkit that is installed nearest to a folder. */
export function findInstallation(folder: string): Installation | undefined {
  const found = PACKAGE_NAMES.map(
    (name) => underPlugNPlay(name, folder) ?? installationIn(join(folder, 'node_modules', name)),
  ).find(Boolean);
  return found ?? (dirname(folder) === folder ? undefined : findInstallation(dirname(folder)));
}

import { accessSync, constants } from 'node:fs';
import path from 'node:path';
import { listedByGit } from '../files/git.ts';
import { portablePath } from '../files/paths.ts';
import { printablePath } from '../files/raw-names.ts';
import { walk } from '../files/walk.ts';
import type { FileResult } from '../run/types.ts';
import { readTextIfAny } from '../files/disk.ts';
import type { SourceFile } from './formats/html/page-data.ts';
import { Lines } from '../core/source/lines.ts';

const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/i;
const INSTALLED = /(?:^|\/)node_modules\//;

/** The source files under `root` that the run left out, whether they are ignored or were never named. */
export function findUnlinted(root: string, results: FileResult[]): SourceFile[] {
  const linted = new Set(results.map((result) => portablePath(root, result.path)));
  // Tracked files and new ones, without the build output that git ignores.
  const all = listedByGit(root, ['--cached', '--others']) ?? listedByWalk(root);
  return [...new Set(all)]
    .filter((file) => SOURCE_FILE.test(file) && !INSTALLED.test(file) && !linted.has(file))
    .map((file) => ({ path: printablePath(file), lines: countLines(path.join(root, file)) }))
    .filter(({ lines }) => lines > 0);
}

function listedByWalk(root: string): string[] {
  const files = walk(
    { path: root, name: root },
    {
      admits: (name) => !name.startsWith('.') && name !== 'node_modules',
      enters: isReadable,
      takes: () => true,
    },
  );
  return files.map((file) => portablePath(root, file.path));
}

function isReadable(file: string): boolean {
  try {
    accessSync(file, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** None for what holds no source: a file that git lists although it is deleted, or a video named `.ts`. */
function countLines(file: string): number {
  const text = readTextIfAny(file);
  return text ? new Lines(text).written : 0;
}

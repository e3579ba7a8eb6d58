import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import path from 'node:path';

/** `dir` and each folder above it, nearest first. */
export function ancestors(dir: string): string[] {
  const parent = path.dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}

export function nearestPackage(dir: string): string | undefined {
  return ancestors(dir).find((folder) => existsSync(path.join(folder, 'package.json')));
}

/** A folder counts as inside itself. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Unlike `existsSync`, this is true of a link that leads nowhere. */
export function isTaken(file: string): boolean {
  try {
    lstatSync(file);
    return true;
  } catch {
    return false;
  }
}

/** Where a write to `file` would land once every link is followed, whether or not it exists yet. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || path.dirname(file) === file) throw error;
  }
  const parent = realPath(path.dirname(file));
  // What is there and yet has no real path is a link to something missing.
  return isTaken(file)
    ? realPath(path.resolve(parent, readlinkSync(file)))
    : path.join(parent, path.basename(file));
}

export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}

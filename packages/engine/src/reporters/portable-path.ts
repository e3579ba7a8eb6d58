import path from 'node:path';

/** The way from a folder to a file, with forward slashes on every system. */
export function portablePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

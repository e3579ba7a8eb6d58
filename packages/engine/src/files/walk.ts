import { readdirSync, type Dirent } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { childPath, compareText, isWithin } from './paths.ts';
import { fileError, realPathOf, statOf } from './disk.ts';
import { decodePath, printablePath, systemPath } from './raw-names.ts';

/** A file or folder: where it is, and what reports call it. */
export interface Entry {
  path: string;
  name: string;
  /** Of a file that was not named itself: the folder whose walk found it. */
  walkRoot?: string | undefined;
}

export interface WalkFilter {
  /** Whether to look at an entry of this name at all. */
  admits: (baseName: string) => boolean;
  enters: (folder: string) => boolean;
  takes: (file: string) => boolean;
  /** Hears of each folder's entries, before any of them is asked about. */
  onListed?: ((folder: string, entries: Dirent[]) => void) | undefined;
}

/** Lists the files below a folder by name. Links to folders come last, so that no folder is listed twice. */
export function walk(root: Entry, filter: WalkFilter): Entry[] {
  const files: Entry[] = [];
  const links = [{ path: root.path, name: join(root.name, '.') }];
  const visited = new Set<string>();

  const visit = (folder: Entry, realPath: string): void => {
    if (visited.has(realPath) || !filter.enters(folder.path)) return;
    visited.add(realPath);
    const children = list(folder);
    filter.onListed?.(folder.path, children);
    for (const child of children) {
      if (!filter.admits(child.name)) continue;
      const shown = printablePath(child.name);
      const entry = {
        path: childPath(folder.path, child.name),
        name: folder.name === '.' ? shown : childPath(folder.name, shown),
      };
      const kind = child.isSymbolicLink() ? statOf(entry.path) : child;
      if (kind?.isFile()) {
        if (filter.takes(entry.path)) files.push(entry);
      } else if (child.isDirectory()) {
        visit(entry, childPath(realPath, child.name));
      } else if (kind?.isDirectory() && !isWithin(realPathOf(entry.path), realPath)) {
        links.push(entry);
      }
    }
  };
  for (const link of links) visit(link, realPathOf(link.path));
  return files;
}

/** Node garbles an argument that is not UTF-8. Gives the names on disk that it may have been, or else itself. */
export function ungarble(name: string, cwd: string): string[] {
  if (!name.includes('\uFFFD') || statOf(resolve(cwd, name))) return [name];
  const found = ungarble(dirname(name), cwd).flatMap((parent) => {
    const path = resolve(cwd, parent);
    return (statOf(path)?.isDirectory() ? list({ path, name: parent }) : [])
      .filter((child) => systemPath(child.name).toString() === basename(name))
      .map((child) => join(parent, child.name));
  });
  return found.length > 0 ? found : [name];
}

function list({ path, name }: Entry): Dirent[] {
  try {
    return readFolder(path).sort((a, b) => compareText(a.name, b.name));
  } catch (error) {
    throw fileError('open', name, error);
  }
}

/** A folder's entries, with names that `systemPath` can turn back into their bytes. */
export function readFolder(path: string): Dirent[] {
  const folder = systemPath(path);
  const children = readdirSync(folder, { withFileTypes: true });
  // Node puts this character in place of bytes that are not UTF-8, and the name then opens nothing.
  if (!children.some(({ name }) => name.includes('\uFFFD'))) return children;
  return readdirSync(folder, { withFileTypes: true, encoding: 'latin1' }).map((child) =>
    Object.assign(child, { name: decodePath(Buffer.from(child.name, 'latin1')) }),
  );
}

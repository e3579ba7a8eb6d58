import { dirname } from 'node:path';
import { realPathOf } from '../../files/disk.ts';
import { childPath, isWithin } from '../../files/paths.ts';
import type { View } from './view.ts';
import type { Sources } from './sources.ts';

/** A path that leads up, or through a dot-entry or installed packages. */
export const NOT_WALKED = /(?:^|\/)(?:\.|node_modules(?:\/|$))/;

/** The files below a folder, and the folders that were entered to find them. */
export function filesBelow(
  root: string,
  sources: Sources,
  enters: (folder: string) => boolean = () => true,
): { files: string[]; folders: string[] } {
  const files: string[] = [];
  const folders = [root];
  const followed = new Set<string>();
  const leadsBack = (path: string): boolean => {
    if (!sources.isLink(path)) return false;
    const target = realPathOf(path);
    return (
      isWithin(realPathOf(root), target) ||
      isWithin(target, realPathOf(dirname(path))) ||
      followed.size === followed.add(target).size
    );
  };
  for (const folder of folders) {
    for (const [name, kind] of sources.list(folder)) {
      if (NOT_WALKED.test(name)) continue;
      const path = childPath(folder, name);
      if (kind === 'file') files.push(path);
      else if (enters(path) && !leadsBack(path)) folders.push(path);
    }
  }
  return { files, folders };
}

/** The files below a folder that are the project's own: neither it nor, where it has a say, git ignores them. */
export function ownFilesBelow(root: string, { project, sources }: View): string[] {
  const { ignores, gitFilter } = project;
  const skips = gitFilter.below(root);
  const { files } = filesBelow(
    root,
    sources,
    (folder) => !ignores.coversFolder(folder) && !skips?.(folder, true),
  );
  return files.filter((path) => !ignores.ruleFor(path) && !skips?.(path, false));
}

export interface ProjectFiles {
  own: string[];
  /** By the ignore file, and not by git, so that a fresh checkout has them too. */
  ignored: string[];
  folders: string[];
}

/** A folder that is no repository and no package may be a home folder, or the root of a disk. */
const MOST_LOOSE_FOLDERS = 300;

export function projectFilesIn(root: string, { project, sources }: View): ProjectFiles {
  const skips = project.gitFilter.below(root);
  const isProject = ['.git', 'package.json'].some((name) => sources.kindOf(childPath(root, name)));
  let room = isProject ? Infinity : MOST_LOOSE_FOLDERS;
  const { files, folders } = filesBelow(root, sources, (folder) => !skips?.(folder, true) && room-- > 0);
  const found: ProjectFiles = { own: [], ignored: [], folders };
  for (const path of files)
    if (!skips?.(path, false)) found[project.ignores.ruleFor(path) ? 'ignored' : 'own'].push(path);
  return found;
}

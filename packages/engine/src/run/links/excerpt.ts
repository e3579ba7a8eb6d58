import { basename, dirname } from 'node:path';
import { linkStatOf } from '../../files/disk.ts';
import { childPath } from '../../files/paths.ts';
import { isDefault } from '../../project/config/resolver.ts';
import { isCode, isComponent } from './extensions.ts';
import type { Asker, View } from './view.ts';

/**
 * May a file have been copied out of its project? Then what it imports is missing by no mistake. Nothing may speak of
 * a project around it: no config, package or repository, and no other source file or folder beside it.
 */
export function mayBeExcerpt({ path, config }: Asker, { packages, sources }: View): boolean {
  const folder = dirname(path);
  if (!isDefault(config) || packages.manifests.around(folder) || packages.rootOf(path) !== folder)
    return false;
  if (linkStatOf(childPath(folder, '.git'))) return false;
  return [...sources.list(folder)].every(
    ([name, kind]) =>
      name === basename(path) ||
      (kind === 'folder' ? /^(?:\.|node_modules$)/.test(name) : !isCode(name) && !isComponent(name)),
  );
}

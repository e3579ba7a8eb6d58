import { basename, sep } from 'node:path';
import { foldersUpFrom, isWithin } from '../../../files/paths.ts';
import type { Lookup } from './lookup.ts';
import type { Importer } from './types.ts';

/** Might a file run from another place than the one that it is seen at, so that its import leads elsewhere? */
export function mayRunElsewhere(
  path: string,
  missingAt: string,
  importer: Importer,
  lookup: Lookup,
): boolean {
  return (
    climbsOutOfLink(path, missingAt, lookup) ||
    lookup.checkout.isTemplate(importer.folder) ||
    isCopiedByBuild(path, importer, lookup)
  );
}

/** Node starts from a link's real place. */
function climbsOutOfLink(path: string, missingAt: string, { sources }: Lookup): boolean {
  return foldersUpFrom(path).some(
    (each) => !isWithin(each, missingAt) && sources.kindOf(each) && sources.isLink(each),
  );
}

/** Its package runs `build/server/main.js`, say, where it is `server/main.js`. */
function isCopiedByBuild(
  path: string,
  { folder, manifest }: Importer,
  { toolConfigs, checkout }: Lookup,
): boolean {
  const root = manifest?.folder ?? checkout.topOf(folder);
  const ending = path.slice(path.indexOf(sep, root.length - 1));
  return toolConfigs
    .pathsNamed(basename(path), root)
    .some((copy) => copy !== path && copy.endsWith(ending) && checkout.ignores(copy));
}

import { resolve } from 'node:path';
import { isWithin, portablePath } from '../../../files/paths.ts';
import type { Lookup } from './lookup.ts';
import { UNCERTAIN, type Importer, type Place, type Resolution } from './types.ts';

/** SvelteKit and React Router generate these under a `rootDirs` folder, which holds nothing else. */
const ROUTE_TYPES = /\/(?:\$types(?:\.[\w.]+)?$|\+types(?:\/|$))/;
const ROUTE_TYPES_ROOT = /\.(?:svelte-kit|react-router)[\\/]types$/;

export function resolveRelative(way: string, importer: Importer, lookup: Lookup): Resolution {
  const { files, missing, sources } = lookup;
  const place = { from: importer.folder, way };
  const found = files.find(place, importer);
  if (found || ROUTE_TYPES.test(way)) return found ?? UNCERTAIN;

  for (const other of placesInOtherRoots(place, importer)) {
    if (!sources.kindOf(other.from)) return UNCERTAIN;
    const merged = files.find(other, importer);
    if (merged || !missing.judge(other, importer).missingAt) return merged ?? UNCERTAIN;
  }
  return missing.judge(place, importer);
}

/** `rootDirs` lays several folders over each other. */
function placesInOtherRoots({ from, way }: Place, { tsconfig }: Importer): Place[] {
  const path = resolve(from, way);
  const roots = tsconfig?.rootDirs.filter((root) => !ROUTE_TYPES_ROOT.test(root)) ?? [];
  const [own] = roots.filter((root) => isWithin(root, path)).sort((a, b) => b.length - a.length);
  if (own === undefined) return [];
  return roots.filter((root) => root !== own).map((root) => ({ from: root, way: portablePath(own, path) }));
}

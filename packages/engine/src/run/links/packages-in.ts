import { Packages } from '../../project/packages/packages.ts';
import type { Project } from '../../project/project.ts';
import { Checkout } from './resolve/checkout.ts';
import { TsconfigFinder } from './resolve/tsconfig-finder.ts';
import { TsconfigReader } from './resolve/tsconfig-reader.ts';
import type { Sources } from './sources.ts';

/** The packages as a run sees them, with the means to find a file's tsconfig. */
export function packagesIn(sources: Sources, { disk }: Project): Packages {
  // The checks on imports tell of a tsconfig that cannot be read.
  const tsconfigs = new TsconfigFinder(new TsconfigReader(sources, new Checkout(sources), () => {}));
  return new Packages(sources, disk, (path, folder) => tsconfigs.of(path, folder)?.compiler);
}

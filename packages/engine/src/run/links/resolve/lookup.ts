import type { Sources } from '../sources.ts';
import { Checkout } from './checkout.ts';
import { FileFinder } from './file-finder.ts';
import { Manifests } from './manifests.ts';
import { MissingFiles } from './missing-files.ts';
import { ToolConfigs } from './tool-configs.ts';
import { TsconfigFinder } from './tsconfig-finder.ts';
import { TsconfigReader } from './tsconfig-reader.ts';

/** The parts that one resolver asks. Each keeps what it has read, and reads through `sources` alone. */
export interface Lookup {
  sources: Sources;
  checkout: Checkout;
  manifests: Manifests;

  tsconfigs: TsconfigFinder;
  toolConfigs: ToolConfigs;
  files: FileFinder;
  missing: MissingFiles;
}

export function createLookup(sources: Sources, notify: (notice: string) => void): Lookup {
  const checkout = new Checkout(sources);
  const toolConfigs = new ToolConfigs(sources);
  const files = new FileFinder(sources);
  const reader = new TsconfigReader(sources, checkout, notify);
  return {
    sources,
    checkout,
    manifests: new Manifests(sources),
    tsconfigs: new TsconfigFinder(reader),
    toolConfigs,
    files,
    missing: new MissingFiles(sources, files, checkout, toolConfigs),
  };
}

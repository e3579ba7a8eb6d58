import type { Sources } from '../sources.ts';
import type { View } from '../view.ts';
import { Checkout } from './checkout.ts';
import { FileFinder } from './file-finder.ts';
import type { Manifests } from '../../../project/packages/manifests.ts';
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

export function createLookup({ sources, packages, project }: View): Lookup {
  const checkout = new Checkout(sources);
  const toolConfigs = new ToolConfigs(sources);
  const files = new FileFinder(sources);
  const reader = new TsconfigReader(sources, checkout, project.disk.notify);
  return {
    sources,
    checkout,
    manifests: packages.manifests,
    tsconfigs: new TsconfigFinder(reader),
    toolConfigs,
    files,
    missing: new MissingFiles(sources, files, checkout, toolConfigs),
  };
}

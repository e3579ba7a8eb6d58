import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { areOneTypoApart } from '../../core/base/name-index.ts';
import type { Answer } from '../../core/base/questions.ts';
import { childPath, foldersUpFrom } from '../../files/paths.ts';
import { recordOf } from '../../project/packages/json-files.ts';
import { packageNameOf, type Manifest } from '../../project/packages/manifests.ts';
import type { ModuleGraph } from './module-graph.ts';
import type { View } from './view.ts';

const LOCK_FILES = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock'];

/** Short names have many real neighbours, and a digit tells versions apart, as in `mysql` and `mysql2`. */
function isNearMiss(name: string, declared: string): boolean {
  const [one, other] = [name, declared].map((each) => each.toLowerCase().replace(/[-_.]/g, '')) as [
    string,
    string,
  ];
  if (one === other) return true;
  const lastLength = Math.min(name.length - name.indexOf('/'), declared.length - declared.indexOf('/')) - 1;
  return lastLength > 4 && areOneTypoApart(one, other) && one.replace(/\d/g, '') !== other.replace(/\d/g, '');
}

function* chainOf(manifest: Manifest | undefined): Generator<Manifest> {
  for (; manifest; manifest = manifest.outer) yield manifest;
}

/** Answers what files ask about the packages that they import. */
export class PackageLinks {
  private readonly meant = new Map<Manifest, Map<string, string | undefined>>();

  constructor(
    private readonly view: View,
    private readonly graph: ModuleGraph,
  ) {}

  misspelling(specifier: string, importer: string): Answer | undefined {
    const manifest = this.view.packages.manifests.around(dirname(importer));
    const name = packageNameOf(specifier);
    if (!manifest) return undefined;
    const known = remember(this.meant, manifest, () => new Map<string, string | undefined>());
    const meant = remember(known, name, () => this.findMeant(name, manifest));
    const isFile = meant !== undefined && this.graph.targetOf(importer, { from: specifier }) !== undefined;
    return meant === undefined || isFile ? undefined : { a: name, b: meant };
  }

  private findMeant(name: string, manifest: Manifest): string | undefined {
    if (isBuiltin(name) || manifest.dependsOn(name)) return undefined;
    const manifests = [...chainOf(manifest)];
    const declared = manifests.flatMap(({ json }) =>
      Object.entries(json).flatMap(([field, list]) =>
        /ependencies$/.test(field) ? Object.keys(recordOf(list)) : [],
      ),
    );
    const meant = declared.sort().find((each) => isNearMiss(name, each));
    return meant === undefined || this.exists(name, manifests) ? undefined : meant;
  }

  /** Is it installed, or would it be in a fresh checkout, or is it named in some other way in package.json? */
  private exists(name: string, manifests: Manifest[]): boolean {
    const { sources } = this.view;
    const mentions = new RegExp(`(?:^|[\\s"'/])${name.replace(/[^\w-]/g, '\\$&')}(?:["'@:]|/\\d)`, 'm');
    const files = manifests.flatMap(({ folder }) =>
      ['package.json', ...LOCK_FILES].map((each) => childPath(folder, each)),
    );
    return (
      foldersUpFrom(manifests[0]!.folder).some((folder) =>
        sources.kindOf(join(folder, 'node_modules', name)),
      ) || files.some((file) => mentions.test(sources.readText(file) ?? ''))
    );
  }
}

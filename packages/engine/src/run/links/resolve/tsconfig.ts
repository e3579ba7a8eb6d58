import { dirname, resolve } from 'node:path';
import type { CompilerFacts } from '../../../core/base/package-facts.ts';
import { FileSet } from './file-set.ts';
import { recordOf, stringsOf } from '../../../project/packages/json-files.ts';

/** One file in a chain of `extends`. */
export interface Layer {
  path: string;
  json: Record<string, unknown>;
}

/** What a tsconfig.json or jsconfig.json says of where modules are. Its paths are absolute. */
export interface Tsconfig {
  path: string;
  folder: string;
  baseUrl: string | undefined;
  paths: unknown;
  /** Makes one of the targets in `paths` absolute. */
  placeTarget: (target: string) => string;
  moduleSuffixes: string[];
  rootDirs: string[];
  rootDir: string | undefined;
  /** `outDir` and `declarationDir`. */
  outDirs: string[];
  files: FileSet;
  compiler: CompilerFacts;
}

const FILE_LISTS = ['files', 'include', 'exclude'];

/** `layers` holds the config itself, and then its bases from the strongest to the weakest. */
export function mergeLayers(path: string, layers: Layer[]): Tsconfig {
  const folder = dirname(path);
  const place = (from: string, written: string): string =>
    resolve(from, written.replace('${configDir}', () => folder).replaceAll('\\', '/'));

  const setting = (name: string): { value: unknown; from: string } | undefined => {
    for (const layer of layers) {
      const value = (FILE_LISTS.includes(name) ? layer.json : recordOf(layer.json.compilerOptions))[name];
      if (value !== undefined) return value === null ? undefined : { value, from: dirname(layer.path) };
    }
    return undefined;
  };
  const places = (name: string): string[] | undefined => {
    const found = setting(name);
    return found && stringsOf(found.value).map((written) => place(found.from, written));
  };

  const isOn = (name: string): boolean | undefined => setting(name) && setting(name)!.value === true;

  const [baseUrl] = places('baseUrl') ?? [];
  const paths = setting('paths');
  const outDirs = [...(places('outDir') ?? []), ...(places('declarationDir') ?? [])];
  // A base that is not installed may turn anything on.
  const lacksBase = layers.length === 1 && Boolean(layers[0]!.json.extends);
  return {
    path,
    folder,
    baseUrl,
    paths: paths?.value,
    placeTarget: (target) => place(baseUrl ?? paths?.from ?? folder, target),
    moduleSuffixes: stringsOf(setting('moduleSuffixes')?.value).filter((suffix) => suffix !== ''),
    rootDirs: places('rootDirs') ?? [],
    rootDir: places('rootDir')?.[0],
    outDirs,
    compiler: {
      keepsImports: isOn('verbatimModuleSyntax') ?? isOn('preserveValueImports') ?? (lacksBase || undefined),
      emitsMetadata: isOn('emitDecoratorMetadata') ?? (lacksBase ? undefined : false),
    },
    files: new FileSet(folder, places('files'), places('include'), places('exclude') ?? []),
  };
}

import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { unlessBroken } from '../../core/base/errors.ts';
import { remember } from '../../core/base/memo.ts';
import { isComponent, isTypeScript } from './extensions.ts';
import { resolveAlias } from './resolve/aliases.ts';
import { platformsOf } from './resolve/bundlers.ts';
import { createLookup, type Lookup } from './resolve/lookup.ts';
import type { Loader } from './resolve/patterns.ts';
import { resolveRelative } from './resolve/relative.ts';
import { mayRunElsewhere } from './resolve/relocation.ts';
import { isInstalled, isRelative } from './resolve/spellings.ts';
import { resolveSubpath } from './resolve/subpath-imports.ts';
import { UNCERTAIN, type Importer, type Resolution } from './resolve/types.ts';
import type { View } from './view.ts';

export type { Resolution };

interface Answers {
  importer: Importer;
  known: Map<string, Resolution>;
  /** The files that aliases lead to, which are the same from each folder of a package. */
  aliased: Map<string, Resolution>;
}

/** Finds the file that an import means. It sees the project through `Sources` alone. */
export class Resolver {
  private readonly lookup: Lookup;
  private readonly byFile = new Map<string, Answers>();
  private readonly byFolder = new Map<string, Answers>();
  private readonly byPackage = new Map<string, Answers['aliased']>();

  constructor(private readonly view: View) {
    this.lookup = createLookup(view);
  }

  resolve(path: string, specifier: string, isRequire = false): Resolution {
    if (isBuiltin(specifier)) return UNCERTAIN;
    const { importer, known, aliased } = this.byFile.get(path) ?? this.answersFor(path);
    const loader = specifier.startsWith('#') ? loaderOf(path, importer, isRequire) : undefined;
    const key = loader ? `${specifier}\0${loader}` : specifier;
    let found = known.get(key) ?? aliased.get(key);
    if (!found) {
      found = this.withQuery(specifier, importer, loader);
      const isAlias = found.path !== undefined && !/^[.#]/.test(specifier);
      (isAlias ? aliased : known).set(key, found);
    }
    return found.missingAt && mayRunElsewhere(path, found.missingAt, importer, this.lookup)
      ? UNCERTAIN
      : found;
  }

  private answersFor(path: string): Answers {
    const folder = dirname(path);
    const isTyped = isTypeScript(path) || isComponent(path);
    const manifest = this.lookup.manifests.around(folder);
    const tsconfig = this.lookup.tsconfigs.of(path, manifest?.folder);
    const aliases = unlessBroken(() =>
      this.view.packages.aliasesOf(path, this.view.project.configs.configOf(path)),
    );
    const keyOf = (place = ''): string => `${isTyped}\0${!aliases}\0${tsconfig?.path}\0${place}`;
    const answers = remember(this.byFolder, keyOf(folder), () => {
      const aliased = remember(this.byPackage, keyOf(manifest?.folder), () => new Map<string, Resolution>());
      const suffixes = [...new Set([...(tsconfig?.moduleSuffixes ?? []), ...platformsOf(manifest)])];
      return {
        importer: { folder, isTyped, manifest, tsconfig, aliases, suffixes },
        known: new Map(),
        aliased,
      };
    });
    this.byFile.set(path, answers);
    return answers;
  }

  private withQuery(specifier: string, importer: Importer, loader: Loader | undefined): Resolution {
    // webpack's `loader!file`, a URL's escapes, and a template's placeholders.
    if (/[!%<{]/.test(specifier) || isInstalled(specifier)) return UNCERTAIN;
    const queryAt = specifier.search(/(?!^)[?#]/);
    if (queryAt === -1 || specifier[queryAt] === '#') {
      // A `#` may be part of a name.
      const literal = this.find(specifier, importer, loader);
      if (queryAt === -1 || literal.path !== undefined) return literal;
    }
    const found = this.find(specifier.slice(0, queryAt), importer, loader);
    return { ...found, isTransformed: true, meant: found.meant?.concat(specifier.slice(queryAt)) };
  }

  private find(request: string, importer: Importer, loader: Loader | undefined): Resolution {
    if (isRelative(request)) return resolveRelative(request, importer, this.lookup);
    const aliased = resolveAlias(request, importer, this.lookup);
    if (!request.startsWith('#') || aliased?.path !== undefined) return aliased ?? UNCERTAIN;
    return resolveSubpath(request, importer, loader, this.lookup) ?? aliased ?? UNCERTAIN;
  }
}

/** Undefined where an `import` may be compiled into a `require`. */
function loaderOf(path: string, { manifest }: Importer, isRequire: boolean): Loader | undefined {
  if (isRequire || path.endsWith('.cts')) return 'require';
  return /\.tsx?$/.test(path) && manifest?.json.type !== 'module' ? undefined : 'import';
}

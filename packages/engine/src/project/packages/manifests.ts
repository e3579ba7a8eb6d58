import { dirname, resolve } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { childPath } from '../../files/paths.ts';
import type { FileView } from './file-view.ts';
import { readJson, recordOf, stringsOf } from './json-files.ts';

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** A package.json. What a workspace depends on counts for the packages in it too. */
export class Manifest {
  /** The files that `browser` replaces, without their extensions. */
  private readonly replaced: Set<string>;
  private readonly dependencies: Record<string, unknown>[];
  private readonly searched = new Map<RegExp, boolean>();

  constructor(
    readonly folder: string,
    readonly json: Record<string, unknown>,
    readonly outer: Manifest | undefined,
  ) {
    const files = Object.keys({ ...recordOf(json.browser), ...recordOf(json['react-native']) });
    this.replaced = new Set(
      files.filter((file) => /^\.\.?\//.test(file)).map((file) => stemOf(resolve(folder, file))),
    );
    this.dependencies = DEPENDENCY_FIELDS.map((field) => recordOf(json[field]));
  }

  /** Does this very file list the package? */
  lists(name: string): boolean {
    return this.dependencies.some((list) => Object.hasOwn(list, name));
  }

  get hasDependencies(): boolean {
    return this.dependencies.some((list) => Object.keys(list).length > 0) || !!this.outer?.hasDependencies;
  }

  dependsOn(name: string): boolean {
    return this.lists(name) || !!this.outer?.dependsOn(name);
  }

  dependsOnAny(pattern: RegExp): boolean {
    return remember(this.searched, pattern, () => {
      const names = this.dependencies.flatMap((list) => Object.keys(list));
      return names.some((name) => pattern.test(name)) || !!this.outer?.dependsOnAny(pattern);
    });
  }

  /** Is it, or any package that it depends on, in this scope? */
  knowsScope(scope: string): boolean {
    const names = [...stringsOf(this.json.name), ...this.dependencies.flatMap((list) => Object.keys(list))];
    return names.some((name) => name.startsWith(`${scope}/`)) || !!this.outer?.knowsScope(scope);
  }

  replaces(path: string): boolean {
    return this.replaced.size > 0 && this.replaced.has(stemOf(path));
  }
}

const stemOf = (path: string): string => path.replace(/\.[cm]?[jt]sx?$/, '');

export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

export class Manifests {
  private readonly known = new Map<string, Manifest | undefined>();

  constructor(private readonly sources: FileView) {}

  /** The nearest one, in a folder or above it. */
  around(folder: string): Manifest | undefined {
    return remember(this.known, folder, () => {
      const outer = dirname(folder) === folder ? undefined : this.around(dirname(folder));
      const file = readJson(this.sources, childPath(folder, 'package.json'));
      return file ? new Manifest(folder, file.json, outer) : outer;
    });
  }
}

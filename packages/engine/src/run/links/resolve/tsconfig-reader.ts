import { dirname, isAbsolute, join, resolve } from 'node:path';
import { remember } from '../../../core/base/memo.ts';
import { foldersUpFrom } from '../../../files/paths.ts';
import type { Sources } from '../sources.ts';
import type { Checkout } from './checkout.ts';
import { readJson, recordOf, stringsOf } from '../../../project/packages/json-files.ts';
import { packageNameOf } from '../../../project/packages/manifests.ts';
import { fill, matchIn, targetsOf } from './patterns.ts';
import { isRelative } from './spellings.ts';
import { mergeLayers, type Layer, type Tsconfig } from './tsconfig.ts';

/** Reads tsconfigs as far as they can be read. A fresh checkout lacks the bases that are installed or generated. */
export class TsconfigReader {
  private readonly layers = new Map<string, Layer | undefined>();
  private readonly configs = new Map<string, Tsconfig | undefined>();
  private readonly references = new Map<Tsconfig, Tsconfig[]>();

  constructor(
    private readonly sources: Sources,
    private readonly checkout: Checkout,
    private readonly notify: (notice: string) => void,
  ) {}

  read(path: string): Tsconfig | undefined {
    return remember(
      this.configs,
      path,
      () => this.layerAt(path) && mergeLayers(path, this.chainOf(path, [])),
    );
  }

  referencesOf(config: Tsconfig): Tsconfig[] {
    return remember(this.references, config, () =>
      [this.layerAt(config.path)?.json.references]
        .flat()
        .flatMap((reference) => stringsOf(recordOf(reference).path))
        .flatMap((written) => {
          const path = this.ownConfig(config.path, 'refers to', written);
          return (path !== undefined && this.read(path)) || [];
        }),
    );
  }

  private layerAt(path: string): Layer | undefined {
    return remember(this.layers, path, () => {
      const file = readJson(this.sources, path);
      if (file?.fault && this.isMaintained(path)) this.notify(`${file.fault} Its aliases are not followed.`);
      return file && { path, json: file.json };
    });
  }

  private chainOf(path: string, heirs: string[]): Layer[] {
    const layer = heirs.includes(path) ? undefined : this.layerAt(path);
    if (!layer) return [];
    const bases = stringsOf(layer.json.extends).flatMap((written) => {
      const isOwn = isRelative(written.replaceAll('\\', '/')) || isAbsolute(written);
      return (isOwn ? this.ownConfig(path, 'extends', written) : this.installedConfig(path, written)) ?? [];
    });
    return [layer, ...bases.reverse().flatMap((base) => this.chainOf(base, [...heirs, path]))];
  }

  private ownConfig(config: string, relation: string, written: string): string | undefined {
    const folder = dirname(config);
    const path = resolve(folder, written.replaceAll('\\', '/'));
    const found = this.configAt(path);
    if (found === undefined && this.isMaintained(config) && !this.checkout.mayLack(path, folder)) {
      const { name } = this.sources.sourceAt(config);
      this.notify(
        `${name} ${relation} "${written}", which is not there. Any aliases in it are not followed.`,
      );
    }
    return found;
  }

  private installedConfig(config: string, specifier: string): string | undefined {
    const name = packageNameOf(specifier);
    const root = foldersUpFrom(dirname(config))
      .map((folder) => join(folder, 'node_modules', name))
      .find((folder) => this.sources.kindOf(folder) === 'folder');
    if (root === undefined) return undefined;

    const subpath = `.${specifier.slice(name.length)}`;
    const { exports, tsconfig } = readJson(this.sources, join(root, 'package.json'))?.json ?? {};
    const match = matchIn(exports, subpath);
    const exported = match ? targetsOf(match.value, 'require').map((target) => fill(target, match)) : [];
    const main = subpath === '.' ? [...targetsOf(exports, 'require'), ...stringsOf(tsconfig)] : [];
    const ways = [...exported, ...main].filter((way) => way.endsWith('.json'));
    return this.configAt(join(root, ways[0] ?? subpath));
  }

  /** Is a fault in it the user's to mend? */
  private isMaintained(config: string): boolean {
    return !this.checkout.mayLack(config, dirname(config)) && !this.checkout.isTemplate(dirname(config));
  }

  private configAt(path: string): string | undefined {
    const spellings = [path, `${path}.json`, join(path, 'tsconfig.json')];
    return spellings.find((each) => this.sources.kindOf(each) === 'file');
  }
}

import { dirname } from 'node:path';
import { remember } from '../../../core/base/memo.ts';
import { childPath, isWithin } from '../../../files/paths.ts';
import { isTypeScript } from '../extensions.ts';
import type { TsconfigReader } from './tsconfig-reader.ts';
import type { Tsconfig } from './tsconfig.ts';

/** Chooses the tsconfig or jsconfig that holds for a file. */
export class TsconfigFinder {
  private readonly nearest = new Map<string, Tsconfig[]>();
  private readonly referred = new Map<Tsconfig, Tsconfig[]>();

  constructor(private readonly reader: TsconfigReader) {}

  /**
   * The nearest that includes the file, itself or through a reference; or else one of its own package that may
   * reach it. JavaScript takes none from outside its package, since no compiler holds it to those aliases.
   */
  of(path: string, packageFolder: string | undefined): Tsconfig | undefined {
    const folder = dirname(path);
    const isTyped = isTypeScript(path);
    let reaching: Tsconfig | undefined;
    let isNearest = true;
    for (let configs = this.around(folder); configs[0]; configs = this.above(configs[0].folder)) {
      const isOwn = packageFolder === undefined || isWithin(packageFolder, configs[0].folder);
      if (!isOwn && !isTyped) break;
      for (const config of this.candidates(isTyped ? configs : configs.toReversed())) {
        const { files } = config;
        // A config that lists nothing takes no file from a nearer one.
        if (files.isImplicit && !isNearest) continue;
        if (files.has(path)) return config;
        if (isOwn && !reaching && files.mayReach(folder)) reaching = config;
      }
      isNearest = false;
    }
    return reaching;
  }

  /** The tsconfig.json and the jsconfig.json of the nearest folder that has either. */
  around(folder: string): Tsconfig[] {
    return remember(this.nearest, folder, () => {
      const names = ['tsconfig.json', 'jsconfig.json'];
      const configs = names.flatMap((name) => this.reader.read(childPath(folder, name)) ?? []);
      return configs.length > 0 ? configs : this.above(folder);
    });
  }

  /** References are read only once they are needed. */
  *candidates(configs: Tsconfig[]): Generator<Tsconfig> {
    for (const config of configs) {
      if (!config.files.isImplicit) yield config;
      yield* this.referredBy(config);
      if (config.files.isImplicit) yield config;
    }
  }

  private above(folder: string): Tsconfig[] {
    return dirname(folder) === folder ? [] : this.around(dirname(folder));
  }

  private referredBy(start: Tsconfig): Tsconfig[] {
    return remember(this.referred, start, () => {
      const reached = new Set([start]);
      for (const config of reached) for (const other of this.reader.referencesOf(config)) reached.add(other);
      return [...reached].slice(1);
    });
  }
}

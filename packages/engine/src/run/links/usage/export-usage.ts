import { remember } from '../../../core/base/memo.ts';
import type { QuestionOf } from '../../../core/base/questions.ts';
import { lastAtMost } from '../../../core/base/ranges.ts';
import type { FileConfig } from '../../../project/config/resolver.ts';
import { Reachability } from '../reachability.ts';
import type { Resolver } from '../resolver.ts';
import type { Asker, View } from '../view.ts';
import { Entries } from './entries.ts';
import { Importers } from './importers.ts';

/** What the files that load a module take from it. */
interface Demand {
  takesAll: boolean;
  names: Set<string>;
  /** The modules that pass it on with `export *`. */
  barrels: string[];
}

/** Which exports are taken in one project, under one list of entries. */
class Usage {
  private readonly demands = new Map<string, Demand>();
  private readonly barrels = new Reachability(
    (path: string) => this.demandOn(path).barrels,
    ({ number, nodes }, successors) => {
      const demands = nodes.map((path) => this.demandOn(path));
      this.isOpen[number] =
        demands.some(({ takesAll }) => takesAll) || successors.some((each) => this.isOpen[each.number]);
      for (const { names } of demands)
        for (const name of names) remember(this.takenAt, name, () => []).push(number);
    },
  );
  /** These two go by the numbers of the components of `barrels`, which keeps a long chain of them linear. */
  private readonly isOpen: boolean[] = [];
  private readonly takenAt = new Map<string, number[]>();

  constructor(
    private readonly importers: () => Importers,
    private readonly isEntry: (path: string) => boolean,
  ) {}

  isTaken(path: string, name: string): boolean {
    const { takesAll, names } = this.demandOn(path);
    if (takesAll || names.has(name) || name === 'default') return takesAll || names.has(name);
    const { number, reach } = this.barrels.componentOf(path);
    const numbers = this.takenAt.get(name) ?? [];
    return (
      this.isOpen[number]! ||
      reach.some(({ start, end }) => (numbers[lastAtMost(numbers, end - 1, Number)] ?? -1) >= start)
    );
  }

  private demandOn(path: string): Demand {
    return remember(this.demands, path, () => {
      const isExposed = this.isEntry(path) || this.importers().isGlobbed(path);
      const loads = isExposed ? [] : this.importers().of(path);
      return {
        takesAll: isExposed || loads.some(([, { names }]) => !names),
        names: new Set(loads.flatMap(([, { names = [] }]) => names)),
        barrels: loads.flatMap(([importer, { isStar }]) => (isStar ? importer : [])),
      };
    });
  }
}

/** Answers whether anything imports an export. */
export class ExportUsage {
  private readonly entries: Entries;
  private readonly importers = new Map<string, Importers>();
  private readonly usages = new Map<string, Usage>();

  constructor(
    private readonly view: View,
    private readonly resolver: Resolver,
  ) {
    this.entries = new Entries(view);
  }

  isUnused({ name, entries }: QuestionOf<'unused-export'>, { path, config }: Asker): boolean {
    return !this.usageIn(this.view.packages.rootOf(path), config, entries).isTaken(path, name);
  }

  private usageIn(root: string, config: FileConfig, listed: readonly string[]): Usage {
    const key = JSON.stringify([root, config.options.detect, listed, listed.length > 0 && config.file]);
    const importers = (): Importers =>
      remember(this.importers, root, () => new Importers(root, this.view, this.resolver));
    return remember(
      this.usages,
      key,
      () => new Usage(importers, (path) => this.entries.has(path, config, listed)),
    );
  }
}

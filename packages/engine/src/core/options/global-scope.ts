import { remember } from '../base/memo.ts';
import { lastAtMost } from '../base/ranges.ts';
import type { Names } from './environments.ts';

/** One time that some names were declared: from which offset on, and in which turn. A later turn wins. */
interface Timing {
  since: number;
  turn: number;
}

/** The last of the times that have come by an offset. */
const latestAt = <Item extends Timing>(times: readonly Item[], offset: number): Item | undefined =>
  times[lastAtMost(times, offset, ({ since }) => since)];

/** The globals of one file: those of its config, and those that its directives add and remove. */
export class GlobalScope {
  private readonly lists = new Map<Names, Timing[]>();
  private readonly singles = new Map<string, (Timing & { isWritable: boolean })[]>();
  private readonly removed: Set<string>;
  private turns = 0;
  /** The names that `global` directives declare, each with the directive's place. */
  readonly declared = new Map<string, number>();
  readonly exported: Set<string>;
  /** Those of `exported` that are known to be assigned nowhere else. */
  readonly onlyRead = new Set<string>();

  constructor(lists: readonly Names[], removed: Iterable<string>, exported: Iterable<string>) {
    for (const names of lists) this.addAll(names);
    this.removed = new Set(removed);
    this.exported = new Set(exported);
  }

  addAll(names: Names, since = -1): void {
    this.record(
      remember(this.lists, names, () => []),
      { since, turn: ++this.turns },
    );
  }

  add(name: string, isWritable: boolean, since = -1): void {
    this.record(
      remember(this.singles, name, () => []),
      { isWritable, since, turn: ++this.turns },
    );
  }

  remove(name: string): void {
    this.removed.add(name);
  }

  isRemoved(name: string): boolean {
    return this.removed.has(name);
  }

  /** The lists that many files share: those of the language, of environments, and of the config. */
  get nameLists(): Iterable<Names> {
    return this.lists.keys();
  }

  /** The names that were added one by one. */
  get singleNames(): Iterable<string> {
    return this.singles.keys();
  }

  hasSingle(name: string): boolean {
    return this.singles.has(name);
  }

  /** Whether code may assign to a global; undefined if there is no such global, or none yet at `offset`. */
  isWritable(name: string, offset = Infinity): boolean | undefined {
    if (this.removed.has(name)) return undefined;
    const singles = this.singles.get(name);
    const single = singles && latestAt(singles, offset);
    let answer = single?.isWritable;
    let latest = single?.turn ?? 0;
    this.lists.forEach((times, names) => {
      const turn = names.has(name) ? latestAt(times, offset)?.turn : undefined;
      if (turn === undefined || turn < latest) return;
      answer = names.get(name);
      latest = turn;
    });
    return answer;
  }

  has(name: string, offset?: number): boolean {
    return this.isWritable(name, offset) !== undefined;
  }

  /** Keeps the times in order: one that reaches further back outranks, and so replaces, those after it. */
  private record<Item extends Timing>(times: Item[], time: Item): void {
    while (times.length > 0 && times.at(-1)!.since >= time.since) times.pop();
    times.push(time);
  }
}

import type { Names } from './environments.ts';

/** The globals of one file: those of its config, and those that its directives add and remove. */
export class GlobalScope {
  /** Lists of names, in rising priority, with the offset from which each is known. */
  private readonly layers = new Map<Names, number>();
  private readonly removed: Set<string>;
  /** The names that `global` directives declare, each with the directive's place. */
  readonly declared = new Map<string, number>();
  readonly exported: Set<string>;

  constructor(layers: readonly Names[], removed: Iterable<string>, exported: Iterable<string>) {
    for (const names of layers) this.add(names, -1);
    this.removed = new Set(removed);
    this.exported = new Set(exported);
  }

  add(names: Names, since: number): void {
    const known = this.layers.get(names);
    this.layers.delete(names);
    this.layers.set(names, known ?? since);
  }

  remove(name: string): void {
    this.removed.add(name);
  }

  /** Whether code may assign to a global; undefined if there is no such global, or none yet at `offset`. */
  isWritable(name: string, offset = Infinity): boolean | undefined {
    if (this.removed.has(name)) return undefined;
    let answer: boolean | undefined;
    this.layers.forEach((since, names) => {
      if (since <= offset) answer = names.get(name) ?? answer;
    });
    return answer;
  }

  has(name: string, offset?: number): boolean {
    return this.isWritable(name, offset) !== undefined;
  }
}

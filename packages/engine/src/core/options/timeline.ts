import { contains, lastAtMost, type Range } from '../base/ranges.ts';
import { MATTERS_OF_TASTE } from './lenient.ts';
import type { Options } from './options.ts';
import type { OptionValues } from './table.ts';

/** A comment that silences findings. */
export interface Silencer {
  /** Where the comment stands; undefined when it is the config that silences. */
  offset?: number;
  directive: string;
  isUsed: boolean;
}

/** All that directives change and the end of a function restores. */
export interface OptionState {
  values: OptionValues;
  options: Options;
  /** The codes that are switched: each off by its silencer, or on if it has none. */
  switched: ReadonlyMap<string, Silencer | undefined>;
}

const BY_LENIENT: Silencer = { directive: 'lenient', isUsed: true };

interface Change {
  from: number;
  state: OptionState;
  /** Text after `from` to which the change does not apply yet. */
  gap: Range | undefined;
  /** How far JSHint has read the text when it makes the change. */
  readAt: number;
}

const fromOf = ({ from }: Change): number => from;

/** Answers "which options are in force here?". */
export class Timeline {
  private readonly changes: Change[];

  constructor(initial: OptionState) {
    this.changes = [{ from: -Infinity, state: initial, gap: undefined, readAt: -Infinity }];
  }

  get last(): OptionState {
    return this.changes.at(-1)!.state;
  }

  get history(): readonly Pick<Change, 'readAt' | 'state'>[] {
    return this.changes;
  }

  get isUniform(): boolean {
    return this.changes.length === 1;
  }

  /** Changes come in source order. */
  change(from: number, state: OptionState, readAt = from, gap?: Range): void {
    this.changes.push({ from, state, gap, readAt });
  }

  at(offset: number): OptionState {
    // Most files change their options only at the top, if at all.
    const last = this.changes[this.changes.length - 1]!;
    if (offset >= last.from && !(last.gap && contains(last.gap, offset))) return last.state;
    let index = lastAtMost(this.changes, offset, fromOf);
    for (let gap; (gap = this.changes[index]!.gap) && contains(gap, offset);) index--;
    return this.changes[index]!.state;
  }

  /** What switches the code off at any of the offsets. */
  silencerOf(code: string, offsets: readonly number[]): Silencer | undefined {
    for (const offset of offsets) {
      const { switched, options } = this.at(offset);
      const silencer = switched.get(code);
      if (silencer) return silencer;
      if (options.lenient && MATTERS_OF_TASTE.has(code) && !switched.has(code)) return BY_LENIENT;
    }
    return undefined;
  }

  /** The options that are in force anywhere. */
  allOptions(): Options[] {
    if (this.isUniform) return [this.last.options];
    return [...new Set(this.changes.map(({ state }) => state.options))];
  }
}

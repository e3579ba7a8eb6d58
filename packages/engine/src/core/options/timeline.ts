import type { Report } from '../base/codes.ts';
import type { Question } from '../base/questions.ts';
import { contains, lastAtMost, type Range } from '../base/ranges.ts';
import type { Options } from './options.ts';
import type { OptionValues } from './table.ts';

/** A comment that silences findings. */
export interface Silencer {
  /** Where the comment stands; undefined when it is the config that silences. */
  offset?: number;
  directive: string;
  isUsed: boolean;
  /** The proposals that it silences, which count as a use only if they would become findings. */
  proposals?: { question: Question; code: string }[];
}

/** All that directives change and the end of a function restores. */
export interface OptionState {
  values: OptionValues;
  options: Options;
  /** The codes and checks that `-NAME` has switched off. */
  switchedOff: ReadonlyMap<string, Silencer>;
}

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

  /** What switches a code or its check off at any of the offsets. */
  silencerOf(
    { code, rule }: Pick<Report, 'code' | 'rule'>,
    offsets: readonly number[],
  ): Silencer | undefined {
    for (const offset of offsets) {
      const { switchedOff } = this.at(offset);
      const silencer = switchedOff.get(code) ?? switchedOff.get(rule);
      if (silencer) return silencer;
    }
    return undefined;
  }

  /** The options that are in force anywhere. */
  allOptions(): Options[] {
    if (this.isUniform) return [this.last.options];
    return [...new Set(this.changes.map(({ state }) => state.options))];
  }
}

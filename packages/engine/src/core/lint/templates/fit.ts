// Finds stand-ins, and branches, with which a script parses. The parser is the judge, so no language needs to know
// any JavaScript: where it stops, the tags and choices nearby are tried in their other forms.
import { lastStartingBy, rangeAt, type Range } from '../../base/ranges.ts';
import { hiddenBy, type Branch, type Choice, type Selection } from '../../source/templates/choices.ts';
import { replaced, type Form, type Replacement } from '../../source/templates/stand-ins.ts';
import type { ParseResult } from '../../syntax/tree.ts';

/** How many of the tags, and of the choices, before a fault may be to blame for it. */
const MOST_SUSPECTS = 8;

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;

/** A part of a script that can be rendered in several ways, of which the first is the likeliest. */
export interface Slot extends Range {
  /** Undefined leaves it as it is written. */
  forms: readonly (Form | undefined)[];
  prints: boolean;
}

export interface Script extends Range {
  slots: readonly Slot[];
  /** Those that lie wholly within it. */
  choices: readonly Choice[];
  /** Gives up, with undefined, once the file has had its share of attempts. */
  parse(code: string): ParseResult | undefined;
}

interface Guess {
  forms: ReadonlyMap<Slot, Form | undefined>;
  selection: Selection;
}

export type Filled = Replacement & { slot: Slot };

export interface Fit extends Guess {
  code: string;
  /** The slots that are neither hidden nor left as they are. */
  filled: Filled[];
  result: ParseResult | undefined;
}

const byStart = (a: Range, b: Range): number => a.start - b.start;

/** How far into the file the parser came. */
const reachOf = ({ result }: Fit, { start }: Range): number =>
  result ? start + (result.problem?.offset ?? Infinity) : -1;

/** The slots that no code parts from the token at an offset, the earlier first. */
export function slotsBeside(offset: number, { filled, code }: Fit, script: Range): Slot[] {
  const between = (start: number, end: number): string =>
    code.slice(start - script.start, Math.max(start, end) - script.start);
  const last = lastStartingBy(filled, offset);
  let first = last + 1;
  while (first > Math.max(0, last - MOST_SUSPECTS)) {
    const until = first > last ? offset : filled[first]!.start;
    if (
      between(filled[first - 1]!.end, until)
        .replace(COMMENT, '')
        .trim() !== ''
    )
      break;
    first--;
  }
  const within = filled
    .slice(last + 1, last + MOST_SUSPECTS)
    .filter(({ start }) => !/\s/.test(between(offset, start)));
  return [...filled.slice(first, last + 1), ...within].map(({ slot }) => slot);
}

class Search {
  constructor(
    private readonly text: string,
    private readonly script: Script,
    /** What choices around the script hide of it. */
    private readonly outside: readonly Range[],
    private readonly kept: ReadonlySet<Branch>,
  ) {}

  attempt({ forms, selection }: Guess): Fit {
    const { script } = this;
    const hidden = [...this.outside, ...hiddenBy(selection)].sort(byStart);
    const blanks = hidden.map(({ start, end }): Replacement => ({ start, end, form: '' }));
    const filled = script.slots.flatMap((slot) => {
      const form = forms.has(slot) ? forms.get(slot) : slot.forms[0];
      return form === undefined || rangeAt(hidden, slot.start)
        ? []
        : { start: slot.start, end: slot.end, form, slot };
    });
    const code = replaced(this.text, script, [...blanks, ...filled].sort(byStart));
    return { forms, selection, code, filled, result: script.parse(code) };
  }

  /** The form that takes the parser furthest, or else the nearest choice that takes it further. */
  improve(fit: Fit): Fit | undefined {
    const fault = reachOf(fit, this.script);
    let best = fit;
    for (const guess of this.otherFormsAt(fault, fit)) {
      const next = this.attempt(guess);
      if (!next.result) return undefined;
      if (reachOf(next, this.script) > reachOf(best, this.script)) best = next;
      if (!next.result.problem) break;
    }
    if (best !== fit) return best;
    for (const guess of this.otherBranchesBefore(fault, fit)) {
      const next = this.attempt(guess);
      if (!next.result || reachOf(next, this.script) > fault) return next.result && next;
    }
    return undefined;
  }

  private *otherFormsAt(fault: number, fit: Fit): Generator<Guess> {
    const { forms, selection } = fit;
    const slots = new Set(
      [...slotsBeside(fault, fit, this.script), rangeAt(this.script.slots, fault) ?? []].flat(),
    );
    for (const slot of slots) {
      const now = forms.has(slot) ? forms.get(slot) : slot.forms[0];
      for (const form of slot.forms)
        if (form !== now) yield { forms: new Map(forms).set(slot, form), selection };
    }
  }

  /** The nearest first. */
  private *otherBranchesBefore(fault: number, { forms, selection }: Fit): Generator<Guess> {
    const hidden = hiddenBy(selection);
    const suspects = this.script.choices
      .filter((choice) => choice.start <= fault && !rangeAt(hidden, choice.start))
      .filter((choice) => !this.kept.has(selection.get(choice)!))
      .sort((a, b) => Math.min(b.end, fault) - Math.min(a.end, fault) || b.start - a.start);
    for (const choice of suspects.slice(0, MOST_SUSPECTS)) {
      for (const branch of [undefined, ...choice.branches.slice(0, 2)])
        if (branch !== selection.get(choice))
          yield { forms, selection: new Map(selection).set(choice, branch) };
    }
  }
}

/** The `kept` branches stay as they are selected. Where nothing parses, gives what came furthest. */
export function fitScript(
  text: string,
  script: Script,
  selection: Selection,
  { outside, kept }: { outside: readonly Range[]; kept: ReadonlySet<Branch> },
): Fit {
  const search = new Search(text, script, outside, kept);
  let fit = search.attempt({ forms: new Map(), selection });
  for (let better; fit.result?.problem && (better = search.improve(fit));) fit = better;
  return fit;
}

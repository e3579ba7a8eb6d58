// Finds stand-ins, and branches, with which a script parses. The parser is the judge, so no language needs to know
// any JavaScript: where it stops, the tags and choices nearby are tried in their other forms.
import { lastStartingBy, rangeAt, type Range } from '../../base/ranges.ts';
import { hiddenBy, type Branch, type Choice, type Selection } from '../../source/templates/choices.ts';
import { replaced, type Form, type Replacement } from '../../source/templates/stand-ins.ts';
import type { Tag } from '../../source/templates/tag.ts';
import type { ParseResult } from '../../syntax/tree.ts';

/** A value, a statement, more members of a list, nothing, an operator, or the rest of a number. */
const PRINTED: Form[] = ['x', 'x;', 'x,', ',x', '0', '', '+'];
const NOT_PRINTED: Form[] = ['', '\n', 'x'];
/** How many of the choices before a fault may be to blame for it. */
const MOST_SUSPECTS = 8;

export interface Script extends Range {
  tags: readonly Tag[];
  /** Those that lie wholly within it. */
  choices: readonly Choice[];
  /** The tags that print in place of what they hold, as against only around it. */
  prints: ReadonlySet<Tag>;
  /** Gives up, with undefined, once the file has had its share of attempts. */
  parse(code: string): ParseResult | undefined;
}

interface Guess {
  forms: ReadonlyMap<Tag, Form>;
  selection: Selection;
}

export interface Fit extends Guess {
  code: string;
  /** The tags that are not hidden, in their forms. */
  shown: (Replacement & { tag: Tag })[];
  result: ParseResult | undefined;
}

/** How far into the file the parser came. */
function reachOf({ result }: Fit, { start }: Range): number {
  return result ? start + (result.problem?.offset ?? Infinity) : -1;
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
    const hidden = [...this.outside, ...hiddenBy(selection)].sort((a, b) => a.start - b.start);
    const blanks = hidden.map(({ start, end }): Replacement => ({ start, end, form: '' }));
    const shown = script.tags
      .filter(({ start }) => !rangeAt(hidden, start))
      .map((tag) => ({ start: tag.start, end: tag.end, tag, form: forms.get(tag) ?? this.formsOf(tag)[0]! }));
    const code = replaced(
      this.text,
      script,
      [...blanks, ...shown].sort((a, b) => a.start - b.start),
    );
    return { forms, selection, code, shown, result: script.parse(code) };
  }

  /** The change that takes the parser furthest; undefined if none helps. */
  improve(fit: Fit): Fit | undefined {
    const fault = reachOf(fit, this.script);
    let best = fit;
    for (const guess of this.guessesAt(fault, fit)) {
      const next = this.attempt(guess);
      if (reachOf(next, this.script) > reachOf(best, this.script)) best = next;
      if (!next.result?.problem) break;
    }
    return best === fit ? undefined : best;
  }

  private formsOf(tag: Tag): Form[] {
    return this.script.prints.has(tag) ? PRINTED : NOT_PRINTED;
  }

  private *guessesAt(fault: number, fit: Fit): Generator<Guess> {
    const { forms, selection } = fit;
    for (const { tag, form: now } of tagsBeside(fault, fit, this.script)) {
      // A tag of a block is the one thing that surely prints no value.
      const others = this.formsOf(tag).filter(
        (form) => form !== now && (form !== 'x' || !isOfBlock(tag, this.script)),
      );
      for (const form of others) yield { forms: new Map(forms).set(tag, form), selection };
    }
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

const isOfBlock = (tag: Tag, { prints }: Script): boolean =>
  !prints.has(tag) && Boolean(tag.opens ?? tag.divides ?? tag.closes);

/** The tags that no code parts from an offset, the earlier first. */
export function tagsBeside(offset: number, { shown, code }: Fit, script: Range): Fit['shown'] {
  const last = lastStartingBy(shown, offset);
  const beside: Fit['shown'] = [];
  for (let index = last, until = offset; index >= 0 && beside.length < MOST_SUSPECTS; index--) {
    const { start, end } = shown[index]!;
    if (code.slice(end - script.start, Math.max(until, end) - script.start).trim() !== '') break;
    beside.unshift(shown[index]!);
    until = start;
  }
  return beside;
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

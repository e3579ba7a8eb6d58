// For the languages whose tags hold statements of a programming language, so that a block starts in one tag and
// ends in another, and one tag may end and start several.
import type { Range } from '../../base/ranges.ts';
import { outlineOf } from './server-code.ts';
import { PRINTS, SILENT, type BlockKind, type Meaning, type Syntax, type Tag } from './tag.ts';

const NAME = '{';

/** What the statements of one tag do, but for the blocks that both start and end in it. */
export class Steps {
  private readonly steps: (Meaning & { at: number })[] = [];
  /** Indexes into `steps`. */
  private readonly opened: number[] = [];

  print(at: number): void {
    if (!this.steps.at(-1)?.prints) this.steps.push({ ...PRINTS, at });
  }

  open(at: number, kind: BlockKind): void {
    this.opened.push(this.steps.length);
    this.steps.push({ opens: { name: NAME, kind }, at });
  }

  divide(at: number, divides: Meaning['divides']): void {
    this.steps.push({ divides, at });
  }

  close(at: number): void {
    const start = this.opened.pop();
    if (start === undefined) this.steps.push({ closes: NAME, at });
    else if (this.steps.splice(start).some(({ prints }) => prints)) this.print(at);
  }

  /** The `else {` of `} else {`, whose `}` stands at `closedAt`. */
  reopen(at: number, closedAt: number, divides: Meaning['divides']): void {
    const last = this.steps.at(-1);
    if (last?.closes && last.at === closedAt) this.steps.splice(-1, 1, { divides, at: closedAt });
    else this.open(at, 'choice');
  }

  /** Shares a tag's range out among the steps, whose offsets count from its start. */
  toTags({ start, end }: Range, otherwise: Meaning): Tag[] {
    if (this.steps.length === 0) return [{ ...otherwise, start, end }];
    return this.steps.map(({ at, ...meaning }, index) => ({
      ...meaning,
      start: index === 0 ? start : start + at,
      end: start + (this.steps[index + 1]?.at ?? end - start),
    }));
  }
}

const BRANCH = /case\b|default(?=\s*:)|else\s*(?:if\s*\(\s*\)\s*)?:/;
const OUTPUT = /(?:echo|print|printf|include|require)(?:_once)?\b|out\.(?:print|write)/;
const TOKEN = new RegExp(`[{};]|(?<![\\w$.>])(?:(${BRANCH.source})|(${OUTPUT.source}))`, 'g');
const LOOP = /\b(?:for|foreach|while|do|forEach|each|map)\b/;

const kindOf = (head: string): BlockKind =>
  /\bswitch\b/.test(head) ? 'switch' : LOOP.test(head) ? 'loop' : 'choice';

/** The steps of an outline of code in which braces make the blocks, as in PHP, Java, C# and JavaScript. */
export function stepsInBraces(outline: string): Steps {
  const steps = new Steps();
  let last = -1;
  for (const { 0: token, 1: branch, 2: output, index } of outline.matchAll(TOKEN)) {
    if (branch) steps.divide(index, /^(?:default|else\s*:)/.test(branch) ? 'else' : 'case');
    else if (output) steps.print(index);
    else {
      const head = outline.slice(last + 1, index).trim();
      if (token === '}') steps.close(index);
      else if (token === '{' && !/^(?:else|catch)/.test(head)) steps.open(index, kindOf(head));
      else if (token === '{') steps.reopen(index, last, head === 'else' ? 'else' : 'case');
      last = index;
    }
  }
  return steps;
}

/** The outline of the code in a tag, with spaces for its opener. */
export const outlineAfter = (opener: Range, end: number, text: string, literals: RegExp): string =>
  ' '.repeat(opener.end - opener.start) + outlineOf(text.slice(opener.end, end), literals);

/** `<% … %>`. `otherwise` is what it does where it neither starts nor ends a block. */
export function scriptlet(
  opener: RegExp,
  literals: RegExp,
  stepsIn: (outline: string) => Steps,
  otherwise: Meaning = SILENT,
): Syntax {
  return {
    opener,
    closer: '%>',
    read(text, range) {
      const end = text.indexOf('%>', range.end);
      if (end === -1) return [];
      const steps = stepsIn(outlineAfter(range, end, text, literals));
      return steps.toTags({ start: range.start, end: end + 2 }, otherwise);
    },
  };
}

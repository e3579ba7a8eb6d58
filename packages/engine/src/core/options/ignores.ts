import { blank } from '../source/blank.ts';
import type { Range } from '../base/ranges.ts';
import type { Delimiters } from './config.ts';

/** The text between `ignore:start` and `ignore:end`. */
export interface IgnoredBlock extends Range {
  /** Where the `ignore:start` comment stands. */
  comment: number;
}

const MARK =
  /\/\*\s*js[hl]int\s+ignore\s*:\s*(start|end)\s*\*\/|\/\/[ \t]*jshint[ \t]+ignore[ \t]*:[ \t]*(start|end)[ \t]*$/gm;
const LINE_END = /[\r\n]|$/g;

function endOfLine(text: string, offset: number): number {
  LINE_END.lastIndex = offset;
  return LINE_END.exec(text)!.index;
}

/** Finds the blocks by their look alone, since what they hold need not be JavaScript. */
export function findIgnoredBlocks(text: string, isComment?: (offset: number) => boolean): IgnoredBlock[] {
  const blocks: IgnoredBlock[] = [];
  if (!text.includes('jshint') && !text.includes('jslint')) return blocks;
  let open: IgnoredBlock | undefined;
  for (const match of text.matchAll(MARK)) {
    if (isComment && !isComment(match.index)) continue;
    const isStart = (match[1] ?? match[2]) === 'start';
    if (isStart && !open) {
      open = { comment: match.index, start: match.index + match[0].length, end: text.length };
      blocks.push(open);
    } else if (!isStart && open) {
      open.end = match.index;
      open = undefined;
    }
  }
  return blocks;
}

/** What JSHint skips of a block: the lines between the marks, but not the rest of the first mark's line. */
export function wholeLinesOf(text: string, { start, end }: Range): Range {
  return { start: Math.min(endOfLine(text, start) + 1, end), end };
}

export function blankDelimited(text: string, pairs: readonly Delimiters[]): string {
  for (const { start: opener, end: closer } of pairs) {
    const ranges: Range[] = [];
    for (let start = text.indexOf(opener); start !== -1; start = text.indexOf(opener, ranges.at(-1)!.end)) {
      const closing = text.indexOf(closer, start + opener.length);
      if (closing === -1) break;
      ranges.push({ start, end: closing + closer.length });
    }
    text = blank(text, ranges);
  }
  return text;
}

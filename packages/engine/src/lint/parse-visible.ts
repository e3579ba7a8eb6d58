import type { Config } from '../options/config.ts';
import { blankDelimited, findIgnoredBlocks, wholeLinesOf, type IgnoredBlock } from '../options/ignores.ts';
import { blank } from '../source/blank.ts';
import { Lines } from '../source/lines.ts';
import type { ProgramSource } from '../source/programs.ts';
import { rangeAt } from '../source/search.ts';
import { parse } from '../syntax/parse.ts';
import type { ParseResult } from '../syntax/tree.ts';

export interface SkippedBlock extends IgnoredBlock {
  /** Some ignored text does not parse, so the blocks are needed whatever else they hide. */
  isUsed: boolean;
}

export type VisibleParse = ParseResult & { ignored: SkippedBlock[] };

type Parser = (text: string) => ParseResult;

const IGNORE_LINE = /\/[*/]\s*js[hl]int\s(?:.*,)?\s*ignore\s*:\s*line\s*(?:,|\*\/|$)/;
const MOST_RETRIES = 100;

/** A line under `ignore:line` need not be JavaScript: where the parser stops on one, it is blanked. */
function parseSkippingLines(text: string, parser: Parser): ParseResult {
  const first = parser(text);
  let result = first;
  for (let retries = 0; !result.tree && retries < MOST_RETRIES; retries++) {
    const lines = new Lines(text);
    const { start, end } = lines.rangeOf(lines.lineAt(result.problem.offset));
    const comment = text.includes('ignore', start) ? text.slice(start, end).search(IGNORE_LINE) : -1;
    if (comment === -1 || start + comment <= result.problem.offset) break;
    text = blank(text, [{ start, end: start + comment }]);
    result = parser(text);
  }
  return result.tree ? result : first;
}

/**
 * Parses a program without the text that it asks to have ignored. With `readsIgnored`, ignored blocks stay
 * in where they parse, so that the names that they declare and use are known.
 */
export function parseVisible(
  source: ProgramSource,
  { options, delimiters }: Config,
  readsIgnored: boolean,
): VisibleParse {
  const dialect = {
    ...source.dialect,
    jsx: source.dialect.jsx || (options.modern && !source.dialect.typescript),
  };
  const parser: Parser = (text) => parse(text, dialect, Boolean(options.module));
  const text = blankDelimited(source.text, delimiters);

  const lookalikes = new Set<number>();
  for (;;) {
    const blocks = findIgnoredBlocks(text, lookalikes);
    const ignored = options.modern
      ? blocks
      : blocks.map((block) => ({ ...block, ...wholeLinesOf(text, block) }));
    const whole = blocks.length > 0 ? parser(text) : undefined;
    const result = whole?.tree && readsIgnored ? whole : parseSkippingLines(blank(text, ignored), parser);
    const comments = (whole?.tree ?? result.tree)?.comments;
    const lookalike = comments && blocks.find(({ comment }) => rangeAt(comments, comment)?.start !== comment);
    if (!lookalike)
      return { ...result, ignored: ignored.map((block) => ({ ...block, isUsed: !whole?.tree })) };
    lookalikes.add(lookalike.comment);
  }
}

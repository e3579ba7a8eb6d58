// Finds where the server's own code ends, and what it holds, without parsing it.
import { blank } from '../blank.ts';
import type { Range } from '../../base/ranges.ts';

/** A bracket that is not closed within this many characters is taken for text. */
const LONGEST_EXPRESSION = 20_000;

export const QUOTED = /"(?:[^"\\\r\n]|\\[^])*"|'(?:[^'\\\r\n]|\\[^])*'/;
export const QUOTED_LINES = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/;
export const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)/;
export const LINE_COMMENT = /\/\/.*/;

export const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'g');

/**
 * Returns a function that finds the bracket which closes the one before an offset, and gives the offset after it.
 * Brackets within `literals` do not count.
 */
export function bracketMatcher(
  pair: '()' | '[]' | '{}',
  literals: RegExp,
): (text: string, from: number) => number | undefined {
  const tokens = anyOf(literals, new RegExp(`\\${pair[0]}|\\${pair[1]}`));
  return (text, from) => {
    let depth = 1;
    for (const { 0: token, index } of text.slice(from, from + LONGEST_EXPRESSION).matchAll(tokens)) {
      if (token === pair[0]) depth++;
      else if (token === pair[1] && --depth === 0) return from + index + 1;
    }
    return undefined;
  };
}

/** The code without its literals, and without what stands in parentheses. All else keeps its place. */
export function outlineOf(code: string, literals: RegExp): string {
  const bare = code.replace(literals, (literal) => ' '.repeat(literal.length));
  const open: number[] = [];
  const closed: Range[] = [];
  for (const { 0: bracket, index } of bare.matchAll(/[()]/g)) {
    if (bracket === '(') open.push(index + 1);
    else if (open.length > 0) {
      const start = open.pop()!;
      while ((closed.at(-1)?.start ?? -1) >= start) closed.pop();
      closed.push({ start, end: index });
    }
  }
  return blank(bare, closed);
}

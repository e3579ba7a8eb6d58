// The kinds of syntax that the languages are put together from.
import type { Range } from '../../base/ranges.ts';
import { SILENT, type Meaning, type Syntax, type Tag } from './tag.ts';

/** Gets what stands between a tag's marks, and gives what it does; undefined if that makes it no tag. */
export type Reader = (code: string) => Meaning | undefined;

function tagOf(text: string, opener: Range, closer: Range, meaning: Meaning | Reader): Tag[] {
  const read = typeof meaning === 'function' ? meaning(text.slice(opener.end, closer.start)) : meaning;
  return read ? [{ ...read, start: opener.start, end: closer.end }] : [];
}

/** The server drops the first character, and takes the rest for text. */
export const escape = (opener: RegExp): Syntax => ({
  opener,
  read: (_text, { start }) => [{ start, end: start + 1 }],
});

/** A tag that ends at the first `closer`. */
export const delimited = (opener: RegExp, closer: string, meaning: Meaning | Reader = SILENT): Syntax => ({
  opener,
  closer,
  read(text, range) {
    const start = text.indexOf(closer, range.end);
    return start === -1 ? [] : tagOf(text, range, { start, end: start + closer.length }, meaning);
  },
});

/**
 * A tag in braces whose code has strings and braces of its own. `match` finds the brace that closes the opener's
 * last one. Where that is no part of a `closer`, the first one ends the tag.
 */
export function braced(
  opener: RegExp,
  closer: string,
  match: (text: string, from: number) => number | undefined,
  meaning: Meaning | Reader,
): Syntax {
  const plain = delimited(opener, closer, meaning);
  return {
    ...plain,
    read(text, range) {
      const start = (match(text, range.end) ?? -1) - 1 - closer.indexOf('}');
      if (start < range.end || !text.startsWith(closer, start)) return plain.read(text, range);
      return tagOf(text, range, { start, end: start + closer.length }, meaning);
    },
  };
}

function find(pattern: RegExp, text: string, from: number): Range {
  const search = new RegExp(pattern, 'g');
  search.lastIndex = from;
  const start = search.exec(text)?.index;
  return start === undefined ? { start: text.length, end: text.length } : { start, end: search.lastIndex };
}

/** A block that is one tag with all that it holds, such as a comment. */
export const opaqueBlock = (opener: RegExp, closer: RegExp, meaning: Meaning | Reader = SILENT): Syntax => ({
  opener,
  read: (text, range) => tagOf(text, range, find(closer, text, range.end), meaning),
});

/** A block in which nothing is a tag. */
export const rawBlock = (opener: RegExp, closer: RegExp): Syntax => ({
  opener,
  read: (text, range) => [range, find(closer, text, range.end)].filter(({ start, end }) => start < end),
});

export const FRONT_MATTER: Syntax = {
  opener: /^---[ \t]*\r?\n(?:[^]*?\n)??(?:---|\.\.\.)[ \t]*(?=[\r\n]|$)/,
  read: (_text, range) => [range],
};

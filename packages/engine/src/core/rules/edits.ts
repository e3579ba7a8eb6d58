import type { Edit, Fix, Rewrite } from '../base/codes.ts';
import type { Range } from '../base/ranges.ts';
import type { Node } from '../syntax/nodes.ts';
import type { LintedFile } from './linted-file.ts';

export const insert = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

export const replace = ({ start, end }: Range, text: string): Edit => ({ start, end, text });

export const removeCharacter = (offset: number): Edit => ({ start: offset, end: offset + 1, text: '' });

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

/** Removes a range and the blanks after it, or its whole line if nothing else stands there. */
export function removeWithLine({ start, end }: Range, { text }: LintedFile): Edit {
  let lineStart = start;
  while (isBlank(text[lineStart - 1])) lineStart--;
  while (isBlank(text[end])) end++;
  const lineEnd = /^(?:\r\n?|\n|$)/.exec(text.slice(end, end + 2))?.[0];
  if (lineEnd === undefined) return { start, end, text: '' };
  const startsLine = lineStart === 0 || /[\r\n]/.test(text[lineStart - 1]!);
  return { start: lineStart, end: startsLine ? end + lineEnd.length : end, text: '' };
}

/** Removes one of several items of a list, with its comma. */
export function removeItem(item: Node, file: LintedFile): Edit {
  const { text, tokens } = file;
  const { start, end } = file.places.outer(item);
  const comma = tokens.next(end);
  if (text[comma] === ',') return removeWithLine({ start, end: comma + 1 }, file);
  return { start: tokens.previous(start), end, text: '' };
}

/**
 * A fix that turns `node` into another: `becomes` is that one's ESTree shape. In a list it can also be several,
 * or null for none. The shape may hold nodes of the present tree, `node` among them, and needs no offsets.
 */
export const rewrite = (node: Node, becomes: object | null, edits: Edit[]): Rewrite => ({
  edits,
  node,
  becomes,
});

export const editsOf = (fix: Fix): Edit[] => (Array.isArray(fix) ? fix : fix.edits);

// Of a long line, a baseline holds the part around each finding. A fix in that part moves both of its ends, so
// the part that was recorded is looked for in the line as it is now.
import type { Finding } from '../../core/base/finding.ts';
import { remember } from '../../core/base/memo.ts';

/** Of a longer line, only this much around the finding counts. */
export const MAX_SOURCE_LENGTH = 240;

/** What fixes add and remove. Mending one mistake must not make the others on its line new. */
export const PUNCTUATION = /\b0\.|\.0\b|[\s;,.(){}[\]'"\\]/g;

/** Fixes shorten a line too, so one of this length may have been recorded in part. */
const MIN_LINE_LENGTH = MAX_SOURCE_LENGTH / 2;

/** How far from a finding its excerpt can reach after fixes. */
const REACH = 2 * MAX_SOURCE_LENGTH;

/** Excerpts are looked up by this many of their first characters. */
const PREFIX_LENGTH = 8;

/** Without zeros, since a cut through a number hides whether a fix could add or remove one. */
export const excerptOf = (source: string): string => source.replace(PUNCTUATION, '').replaceAll('0', '');

export class Excerpts {
  private readonly byPrefix = new Map<string, Set<string>>();

  constructor(sources: string[]) {
    // Runs of spaces are recorded as one, so a part can be shorter than it was cut.
    for (const excerpt of sources.filter(({ length }) => length >= MIN_LINE_LENGTH / 2).map(excerptOf))
      remember(this.byPrefix, excerpt.slice(0, PREFIX_LENGTH), () => new Set()).add(excerpt);
  }

  /** Those that the finding stands in. The first is the one that ends first, and so is of least use to the next. */
  around({ evidence, column }: Finding): string[] {
    if (this.byPrefix.size === 0 || evidence.length <= MIN_LINE_LENGTH) return [];
    const before = excerptOf(evidence.slice(Math.max(0, column - 1 - REACH), column - 1));
    const text = before + excerptOf(evidence.slice(column - 1, column - 1 + REACH));
    const found: { excerpt: string; end: number }[] = [];
    for (let start = Math.max(0, before.length - MAX_SOURCE_LENGTH); start <= before.length; start++) {
      for (const excerpt of this.byPrefix.get(text.slice(start, start + PREFIX_LENGTH)) ?? []) {
        const end = start + excerpt.length;
        if (end >= before.length && text.startsWith(excerpt, start)) found.push({ excerpt, end });
      }
    }
    return found.sort((a, b) => a.end - b.end).map(({ excerpt }) => excerpt);
  }
}

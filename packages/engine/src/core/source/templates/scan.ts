import type { Range } from '../../base/ranges.ts';
import type { Language, Tag } from './tag.ts';

const SPACE = /\s*/y;
const LINE_END = /(?:\r\n?|\n)?/y;

/** Where a sticky pattern's match at an offset ends; the offset itself if it has none. */
export function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** The white space that the server drops is made a tag of its own, where that joins two lines. */
function addTrimmed(tags: Tag[], found: Tag[], text: string, { trims = {} }: Language): void {
  const whole: Range = { start: found[0]!.start, end: found.at(-1)!.end };
  const written = text.slice(whole.start, whole.end);
  const addSpace = (start: number, end: number): void => {
    if (/[\r\n]/.test(text.slice(start, end))) tags.push({ start, end });
  };
  if (trims.before?.test(written)) {
    const from = tags.at(-1)?.end ?? 0;
    addSpace(from + text.slice(from, whole.start).trimEnd().length, whole.start);
  }
  for (const tag of found) tags.push(tag);
  const after = trims.after?.test(written) ? SPACE : trims.lineEnd?.test(written) ? LINE_END : undefined;
  if (after) addSpace(whole.end, skip(after, text, whole.end));
}

/** The tags of a text. They ascend, and do not overlap. */
export function findTags(text: string, language: Language): Tag[] {
  const { syntaxes } = language;
  const openers = new RegExp(syntaxes.map(({ opener }) => `(${opener.source})`).join('|'), 'g');
  const lastClosers = syntaxes.map(({ closer }) => (closer ? text.lastIndexOf(closer) : Infinity));
  const tags: Tag[] = [];
  for (let match; (match = openers.exec(text));) {
    const index = match.findIndex((group, at) => at > 0 && group !== undefined) - 1;
    const opener = { start: match.index, end: openers.lastIndex };
    const found = lastClosers[index]! < opener.start ? [] : syntaxes[index]!.read(text, opener);
    if (found.length > 0) addTrimmed(tags, found, text, language);
    openers.lastIndex = found.length > 0 ? Math.max(tags.at(-1)!.end, opener.end) : opener.start + 1;
  }
  return tags;
}

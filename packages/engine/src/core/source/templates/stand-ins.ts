// A tag is replaced by as many characters of JavaScript, so that all else keeps its place.
import type { Range } from '../../base/ranges.ts';

/** The syllables of Yi: over a thousand letters that make valid names, and that no program uses. */
const FIRST_LETTER = 0xa000;
const LETTERS = 1165;
const LETTER = /[\ua000-\ua48c]/;

export const holdsStandIn = (text: string): boolean => LETTER.test(text);

/** What a tag may stand for. `x` is a name that nothing declares, and so an unknown value. */
export type Form = 'x' | '' | 'x;' | 'x,' | ',x' | '+' | '0' | '\n' | '[x]' | '?.[x]' | '...x' | ' x ';

/** No two that are near each other are the same name. Where the form does not fit, it is the bare name. */
export function standIn({ start, end }: Range, form: Form): string {
  const length = end - start;
  if (form === '0') return form.repeat(length);
  if (!form.includes('x')) return form.padEnd(length);
  const letter = String.fromCharCode(FIRST_LETTER + (start % LETTERS));
  return form.length > length
    ? letter.repeat(length)
    : form.replace('x', letter.repeat(length - form.length + 1));
}

export interface Replacement extends Range {
  form: Form;
}

/** A part of a text, with stand-ins for the replacements. They ascend, and one that starts within another is passed over. */
export function replaced(text: string, { start, end }: Range, replacements: readonly Replacement[]): string {
  let result = '';
  let done = start;
  for (const each of replacements) {
    if (each.start < done) continue;
    result += text.slice(done, each.start) + standIn(each, each.form);
    done = each.end;
  }
  return result + text.slice(done, end);
}

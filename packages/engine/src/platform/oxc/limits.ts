// oxc-parser has 2 GiB of memory and its thread's stack. A text that outgrows either takes the process down.
import { countTokensIfShallow } from './nesting.ts';

export const MAX_LENGTH = 8 * 1024 * 1024;

/** It quotes the lines around each error, and any token may be one. In minified code that adds up. */
const MAX_QUOTED = 200_000_000;

function hasLineLongerThan(text: string, length: number): boolean {
  for (let start = 0; start + length < text.length;) {
    const next = text.lastIndexOf('\n', start + length) + 1;
    if (next <= start) return true;
    start = next;
  }
  return false;
}

/** It looks each use of a private name up among all the members of the class, which takes quadratic time. */
const MAX_PRIVATE_USES = 4000;

const hasManyPrivateUses = (text: string): boolean =>
  text.length > 8 * MAX_PRIVATE_USES && text.split('.#', MAX_PRIVATE_USES).length === MAX_PRIVATE_USES;

const RARE_SPACE = /[\x85\xa0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff]/g;

/** A text's UTF-8, with the space or line break of ASCII in place of each other one. */
function withPlainSpaces(text: string, utf8: Buffer): Buffer {
  if (text.search(RARE_SPACE) === -1) return utf8;
  return Buffer.from(text.replace(RARE_SPACE, (space) => (/[\u2028\u2029]/.test(space) ? '\n' : ' ')));
}

export function isSafeToParse(text: string, utf8: Buffer, jsx: boolean): boolean {
  const isAscii = utf8.length === text.length;
  // UTF-8 cannot hold half of a surrogate pair, and has U+FFFD in its place.
  if (!isAscii && utf8.includes('\ufffd') && /\p{Surrogate}/u.test(text)) return false;
  if (hasManyPrivateUses(text)) return false;
  const bytes = isAscii ? utf8 : withPlainSpaces(text, utf8);
  const tokens = countTokensIfShallow(isAscii ? text : bytes.toString('latin1'), bytes, jsx);
  return tokens !== undefined && !hasLineLongerThan(text, Math.floor(MAX_QUOTED / (tokens + 1)));
}

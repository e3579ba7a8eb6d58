// As much of a tokenizer as it takes to tell code from strings, comments and regular expressions.

/** The bytes of each kind. All others, and so those beyond ASCII, count as letters. */
export const MARKS = {
  Space: ' \t\v\f',
  Break: '\n\r',
  /** The operators whose chains, such as `a.b.c` and `a + b + c`, a parser reads in a loop. */
  Link: '.+-|&^%!~',
  Operator: '=?:*@',
  Open: '([{',
  Close: ')]}',
  Quote: `'"`,
  Backtick: '`',
  Slash: '/',
  Comma: ',',
  Semicolon: ';',
  Less: '<',
  Greater: '>',
};

const ALL_MARKS = Object.values(MARKS).join('');

const isInWord = (text: string, offset: number): boolean => !ALL_MARKS.includes(text.charAt(offset));

/** Past the end, if the string is not closed. */
export function endOfString(bytes: Uint8Array, start: number): number {
  const quote = bytes[start];
  let at = start + 1;
  while (at < bytes.length && bytes[at] !== quote) at += bytes[at] === 92 ? 2 : 1;
  return at + 1;
}

/** Where a sticky pattern's match ends; past the text's end, if there is none. */
export function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : text.length + 1;
}

const COMMENT = /\/\*[^]*?\*\/|(?:\/\/|#!).*/y;

export const endOfComment = (text: string, start: number): number => endOf(COMMENT, text, start);

function wordBefore(text: string, end: number): string {
  let start = end;
  while (start > 0 && isInWord(text, start - 1)) start--;
  return text.slice(start, end);
}

const OPERATOR_WORD = /^(?:case|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof)$/;
const DOUBTFUL_WORD =
  /^(?:abstract|as|asserts|await|class|infer|is|keyof|of|readonly|satisfies|unique|void|yield)$/;
/** A dot that is no part of a spread or a number, so that the word after it is a property, as in `z.infer`. */
const FOLLOWS_OBJECT = /^[a-z)\]?]\.$/i;
const HEAD_WORD = /^(?:await|for|if|while|with)$/;
const CONTINUING_WORD = /(?:as|class|extends|implements|in|instanceof|is|of|satisfies)(?![\w$])/y;

/**
 * Does an operand end at `end`, so that a `/` after it divides? Undefined where only a parser can tell.
 * `earlierEnd` is where the token before that one ends, with a pair of brackets taken for one token.
 */
export function endsOperand(text: string, end: number, earlierEnd: number): boolean | undefined {
  if (end === 0) return false;
  const last = text[end - 1]!;
  if (isInWord(text, end - 1)) {
    const word = wordBefore(text, end);
    if (FOLLOWS_OBJECT.test(text.slice(Math.max(earlierEnd - 2, 0), earlierEnd))) return true;
    if (OPERATOR_WORD.test(word)) return text[earlierEnd - 1] === '.' ? undefined : false;
    return DOUBTFUL_WORD.test(word) ? undefined : true;
  }
  if (last === ')') return HEAD_WORD.test(wordBefore(text, earlierEnd)) ? undefined : true;
  if (last === '>') return text[end - 2] === '=' ? false : undefined;
  return '}/.'.includes(last) ? undefined : ']"\'`'.includes(last);
}

/** Does the word at `start` surely begin a statement or a member, although no semicolon says so? */
export function startsStatement(
  text: string,
  start: number,
  lastEnd: number,
  earlierEnd: number,
  isOnNewLine: boolean,
): boolean {
  const mayEnd =
    text[lastEnd - 1] === '}' || (isOnNewLine && endsOperand(text, lastEnd, earlierEnd) === true);
  return mayEnd && endOf(CONTINUING_WORD, text, start) > text.length;
}

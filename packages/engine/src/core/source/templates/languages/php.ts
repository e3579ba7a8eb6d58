import { anyOf, BLOCK_COMMENT, QUOTED_LINES } from '../server-code.ts';
import { outlineAfter, stepsInBraces } from '../statements.ts';
import { PRINTS, SILENT, type Language, type Syntax } from '../tag.ts';

const HEREDOC = /<<<[ \t]*["']?(\w+)["']?[^]*?(?:\n[ \t]*\1\b|$)/;
/** Unlike any other literal, it ends at a `?>`. */
const LINE_COMMENT = /(?:\/\/|#(?!\[))(?:(?!\?>).)*/;
const LITERALS = anyOf(HEREDOC, QUOTED_LINES, BLOCK_COMMENT, LINE_COMMENT);
const TOKENS = anyOf(LITERALS, /\?>/);

const ONLY_ASSIGNMENTS = /^\s*(?:\$[^=;(]+(?:[-+.*]?=[^;]*|\+\+|--)(?:;\s*|$)|break\b[\s;]*)*$/;

/** The last tag of a file need not be closed. */
function closerAfter(from: number, text: string): number {
  TOKENS.lastIndex = from;
  for (let match; (match = TOKENS.exec(text));) if (match[0] === '?>') return match.index;
  return text.length;
}

/** Respells `if (…): … endif` with braces. */
function withBraces(outline: string): string {
  return outline
    .replace(/(?<!else\s*)\b((?:if|for|foreach|while|switch)\s*\(\s*\)\s*):/g, '$1{')
    .replace(/\bend(?:if|for|foreach|while|switch)\b/g, (word) => '}'.padEnd(word.length));
}

/** With `<?!=`, it also reads the tags of Apps Script's HTML service. */
export const PHP_TAG: Syntax = {
  opener: /<\?(?:php\b|PHP\b|!?=)?/,
  read(text, opener) {
    const closer = closerAfter(opener.end, text);
    const outline = withBraces(outlineAfter(opener, closer, text, LITERALS).toLowerCase());
    // Any function may print.
    const isSilent = text[opener.end - 1] !== '=' && ONLY_ASSIGNMENTS.test(outline);
    const range = { start: opener.start, end: Math.min(closer + 2, text.length) };
    return stepsInBraces(outline).toTags(range, isSilent ? SILENT : PRINTS);
  },
};

export const php: Language = { syntaxes: [PHP_TAG], trims: { lineEnd: /\?>$/ } };

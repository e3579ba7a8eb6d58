import type { ParseError } from 'jsonc-parser';
import { HintkitError } from '../core/base/errors.ts';
import { splitLines } from '../core/source/lines.ts';

export type JsoncParser = Pick<typeof import('jsonc-parser'), 'parse' | 'printParseErrorCode'>;

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'unexpected text; names and strings need double quotes',
  InvalidNumberFormat: 'malformed number',
  PropertyNameExpected: 'expected a name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: "expected ':'",
  CommaExpected: 'expected a comma before this',
  CloseBraceExpected: "expected a closing '}'",
  CloseBracketExpected: "expected a closing ']'",
  EndOfFileExpected: 'unexpected text after the end',
  UnexpectedEndOfComment: 'unclosed comment',
  UnexpectedEndOfString: 'unclosed string',
  UnexpectedEndOfNumber: 'malformed number',
  InvalidUnicode: 'malformed \\u escape',
  InvalidEscapeCharacter: 'unknown escape; write a backslash as \\\\',
  InvalidCharacter: 'control character in a string',
};

/** Parses JSON that may have comments and trailing commas. The parser is asked for only where plain JSON fails. */
export function parseJsonc(text: string, name: string, loadParser: () => JsoncParser): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseLeniently(text, name, loadParser());
  }
}

function parseLeniently(text: string, name: string, jsonc: JsoncParser): unknown {
  const errors: ParseError[] = [];
  const value: unknown = jsonc.parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return value;

  const lines = splitLines(text.slice(0, first.offset));
  const place = `${name}:${lines.length}:${(lines.at(-1) ?? '').length + 1}`;
  const cause = /^(<{7}|={7}|>{7})/.test(text.slice(first.offset))
    ? 'unresolved merge conflict'
    : (CAUSES[jsonc.printParseErrorCode(first.error)] ?? 'malformed JSON');
  throw new HintkitError(`Can't parse ${place}: ${cause}.`);
}

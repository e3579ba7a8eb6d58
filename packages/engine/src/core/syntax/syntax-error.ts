import { reportsOf, type Identity, type Report } from '../base/codes.ts';
import type { SyntaxProblem } from './tree.ts';

const codes = {
  E011: {
    message: "'{a}' is already declared; rename or remove one of the two.",
    why: 'A name can be bound only once in a scope by `let`, `const`, `class`, `import` or a strict parameter list.',
    example: 'function pair(first, first) { "use strict"; }',
  },
  E012: {
    message: 'Give this constant a value.',
    why: 'A `const` or a destructuring declaration cannot be assigned later.',
    example: 'const total;',
  },
  E015: {
    message: "Close this regular expression with '/'.",
    why: 'A regular expression has to end on the line where it starts.',
    example: 'var digits = /[0-9]+;',
  },
  E017: {
    message: "Close this comment with '*/'.",
    why: 'The rest of the file is taken for a comment.',
    example: '/* to do',
  },
  E024: {
    message: 'Syntax error: {detail}.',
    why: 'The text is not valid in its language, so it cannot run. A file gets one such finding, at the first fault.',
    example: 'var total = 1 +;',
  },
  E029: {
    message: 'Close this string before the end of its line.',
    why: 'Only a template literal can hold a bare line break.',
    example: "var name = 'Ada;",
  },
  E031: {
    message: 'This cannot be assigned to.',
    why: 'Only a variable, a property or a pattern of them can take a value.',
    example: '1 = total;',
  },
  E052: {
    message: "Close this template literal with '`'.",
    why: 'The rest of the file is taken for its text.',
    example: 'var greeting = `Hello;',
  },
};

export const syntaxError = { name: 'syntax-error', isRequired: true, codes } satisfies Identity;

export const syntaxProblem = reportsOf(syntaxError);

/** The parsers' descriptions of the faults that have a code of their own. */
const CODES_BY_DESCRIPTION: [RegExp, keyof typeof codes][] = [
  [/^Argument name clash|^Identifier '[^#]*' has already been declared/, 'E011'],
  [/^Missing initializer|^Complex binding/, 'E012'],
  [/^Unterminated regular/, 'E015'],
  [/^Unterminated comment|^'\*\/' expected/, 'E017'],
  [/^Unterminated string/, 'E029'],
  [/^Invalid left-hand side (?:in assignment|expression)|^Assigning to rvalue|in left-hand side$/, 'E031'],
  [/^Unterminated template/, 'E052'],
];

const WORD = /[\p{ID_Continue}$]+|\S?/uy;

function detailOf(description: string, token: string, before: string): string {
  if (/^(?:Unexpected token(?!.*Did you mean)|Binding rvalue)/.test(description)) {
    if (!token) return 'the code ends too early, so a bracket may be left open';
    const followsAwait = /\bawait$/.test(before.trimEnd().slice(-6)) && /^[\w$'"`{]/.test(token);
    return `unexpected '${token}'${followsAwait ? "; 'await' needs an async function" : ''}`;
  }
  if (description.startsWith('Unsyntactic')) return `this '${token}' has nowhere to go`;
  return description
    .split('\n')[0]!
    .replace(/^[A-Z](?![A-Z])/, (capital) => capital.toLowerCase())
    .replace(/[.?]$/, '');
}

export function toSyntaxReport({ offset, description }: SyntaxProblem, text: string): Report {
  const code = CODES_BY_DESCRIPTION.find(([pattern]) => pattern.test(description))?.[1] ?? 'E024';
  // At the end of the text there is nothing to point at but the last thing written.
  const place = Math.min(offset, text.trimEnd().length);
  WORD.lastIndex = offset;
  const token = WORD.exec(text)?.[0] ?? '';
  if (code === 'E011') return syntaxProblem(code, place, { a: /'(.*?)'/.exec(description)?.[1] ?? token });
  if (code !== 'E024') return syntaxProblem(code, place);

  return syntaxProblem(code, place, {
    a: token,
    detail: detailOf(description, token, text.slice(0, offset)),
  });
}

import { reportsOf, type Identity } from '../base/codes.ts';
import { emptySpanAt, type Finding, type MessageArgument } from '../base/finding.ts';
import { toFinding } from './to-finding.ts';

export const unreadableFile = {
  name: 'unreadable-file',
  isRequired: true,
  codes: {
    E004: {
      message: 'The source has to be a string or an array of strings.',
      why: '`JSHINT()` was called with something else.',
    },
    E080: {
      message: 'This is a binary file; add it to .jshintignore.',
      why: 'It holds bytes that no text encoding explains.',
      isFatal: true,
    },
    E081: {
      message: 'This file has {a} bytes, and the limit is {b}; add it to .jshintignore.',
      why: 'Its syntax tree might not fit in memory.',
      isFatal: true,
    },
    E082: {
      message: 'This code is nested too deeply to lint; the limit is {a} levels.',
      why: 'No JavaScript engine would run it either.',
      isFatal: true,
    },
  },
} satisfies Identity;

export const tooManyErrors = {
  name: 'too-many-errors',
  isRequired: true,
  codes: {
    E043: {
      message: "Too many errors; raise 'maxerr' to see the rest.",
      why: 'The report on a file ends once it holds `maxerr` errors. Warnings do not count.',
      example: '/* jshint maxerr: 1, strict: global */\nstart();',
    },
  },
} satisfies Identity;

export const unusedDirective = {
  name: 'no-unused-directive',
  group: 'opt-in' as const,
  codes: {
    W200: {
      message: "Remove '{a}', which silences nothing.",
      why: 'Reported with `--report-unused-directives`. A stale suppression would hide the next real finding.',
    },
  },
};

/** A finding about a file as a whole. */
export function fileFinding(
  code: 'E004' | 'E080' | 'E081' | 'E082',
  a?: MessageArgument,
  b?: MessageArgument,
): Finding {
  const at = code === 'E004' ? 0 : 1;
  return toFinding(
    reportsOf(unreadableFile)(code, 0, { a, b }),
    { line: at, column: at, character: at },
    emptySpanAt(at, at),
    '',
  );
}

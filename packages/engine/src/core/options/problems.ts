import { reportsOf, type Identity, type Report } from '../base/codes.ts';
import { nearestName } from '../base/nearest-name.ts';
import { OPTION_TABLE } from './table.ts';

const codes = {
  E001: {
    message: "Unknown {a}option '{b}'{detail}",
    why: 'A misspelt option has no effect, so the check that it was meant to set is not the one that runs.',
    example: '/* jshint curley: true */',
  },
  E002: {
    message: 'Bad value: {detail}.',
    why: 'An option or directive with a value that it cannot take is left as it was.',
    example: '/* jshint curly: yes */',
  },
  E009: {
    message: "Put 'validthis' inside the function that it is meant for.",
    why: 'At the top level it would switch the check off for the whole file.',
    example: '/* jshint validthis: true */',
  },
  E032: {
    message: "'{detail}' takes a whole number above 0, or false, not '{a}'.",
    why: 'A limit has to be a count.',
    example: '/* jshint maxlen: wide */',
  },
  E055: {
    message: "Set '{a}' before the file's first statement.",
    why: 'It describes the whole file.',
    example: 'start();\n/* jshint esversion: 6 */',
  },
  E059: {
    message: 'Keep only one of two options: {detail}.',
    why: 'Two options that decide the same thing contradict each other, so the file is not linted.',
    example: '/* jshint es3: true, esversion: 6 */',
    isFatal: true as const,
  },
  W134: {
    message: "The option '{a}' needs 'esversion: {b}' or later.",
    why: 'Modules and the `u` flag came with ES6.',
    example: '/* jshint module: true */',
  },
};

export const invalidOption = { name: 'invalid-option', isRequired: true, codes } satisfies Identity;

export const optionProblem = reportsOf(invalidOption);

export function unknownOption(offset: number, name: string, kind = ''): Report {
  const nearest = kind ? undefined : nearestName(name, Object.keys(OPTION_TABLE));
  return optionProblem('E001', offset, {
    a: kind,
    b: name,
    detail: nearest ? `; did you mean '${nearest}'?` : '.',
  });
}

export function badValue(offset: number, name: string, allowed: string): Report {
  return optionProblem('E002', offset, { detail: `'${name}' takes ${allowed}` });
}

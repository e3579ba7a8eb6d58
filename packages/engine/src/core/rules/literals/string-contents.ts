import type { Range } from '../../base/ranges.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { defineCheck } from '../rule.ts';

// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const SPECIAL = /\\(?:\r\n|0[0-7]|[^])|[\0-\x08\x0b\x0c\x0e-\x1f]/g;

const allSpecialsOf = perFile((file: LintedFile): Range[] => {
  const specials: Range[] = [];
  for (const node of file.tree.nodes.ofType('StringLiteral')) {
    const raw = node.parent.type === 'JSXAttribute' ? '' : file.textOf(node);
    for (let match; (match = SPECIAL.exec(raw));)
      specials.push({ start: node.start + match.index, end: node.start + SPECIAL.lastIndex });
  }
  return specials;
});

/** The escapes and control characters of some kind in a file's strings. */
export const specialsOf = (kind: RegExp, file: LintedFile): Range[] =>
  allSpecialsOf(file).filter((range) => kind.test(file.textOf(range)));

export const noMultiStr = defineCheck({
  name: 'no-multi-str',
  differs: true,
  option: 'multistr',
  json: 'too',
  codes: {
    W043: {
      message: 'Join two strings in place of escaping the line break.',
      why: 'A space after the backslash, which no one can see, breaks the string. `multistr` allows it.',
      example: "var text = 'one \\\ntwo';",
    },
  },
  check(file) {
    for (const { start } of specialsOf(/^\\[\r\n]/, file))
      file.report('W043', start + 1, { range: { start, end: start + 1 } });
  },
});

export const noControlString = defineCheck({
  name: 'no-control-string',
  group: 'taste',
  json: 'too',
  codes: {
    W113: {
      message: 'Write this control character as an escape.',
      why: 'It is invisible, and editors may drop it.',
    },
  },
  check(file) {
    for (const { start } of specialsOf(/^[^\\]/, file)) file.report('W113', start, { a: '<non-printable>' });
  },
});

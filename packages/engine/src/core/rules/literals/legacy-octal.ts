import { defineCheck } from '../rule.ts';
import { specialsOf } from './string-contents.ts';

export const noOctal = defineCheck({
  name: 'no-octal',
  json: 'too',
  codes: {
    W046: {
      message: "Remove the extra zeros at the start of '{a}'.",
      why: 'A leading zero makes a number octal.',
      example: 'var agent = 007;',
    },
    W115: {
      message: "Strict code cannot have octal literals such as '{detail}'.",
      why: 'The options say that this code is strict, where they are a syntax error. Write `0o17`.',
      example: '/* jshint strict: implied */\nvar mode = 0755;',
      echoesParser: true,
    },
    W415: {
      group: 'suspect',
      message: "The 0 at the start of '{a}' may make it octal; remove it, or write '0o'.",
      why: '`010` is eight, and `019` is nineteen. Strict code refuses both.',
      example: 'var minutes = 010;',
    },
  },
  visit: {
    NumberLiteral(node, file) {
      const { start, end } = node;
      const a = file.text[start] === '0' ? file.textOf(node) : '';
      if (!/^0\d/.test(a)) return;
      if (a.startsWith('00')) file.report('W046', end, { a, range: node });
      if (file.isStrictAt(start)) file.report('W115', end, { detail: a, range: node });
      else if (!a.startsWith('00')) file.report('W415', node, { a });
    },
  },
});

export const noOctalEscape = defineCheck({
  name: 'no-octal-escape',
  differs: true,
  json: 'too',
  codes: {
    W115: {
      message: "Strict code cannot have octal escapes such as '{detail}'.",
      why: 'The options say that this code is strict, where they are a syntax error. Write `\\x01`.',
      example: "/* jshint strict: implied */\nvar bell = '\\07';",
      echoesParser: true,
    },
  },
  check(file) {
    for (const range of specialsOf(/^\\(?:0[0-7]|[1-7])/, file))
      if (file.isStrictAt(range.start))
        file.report('W115', range.start + 1, { detail: file.textOf(range), range });
  },
});

export const noNonoctalDecimalEscape = defineCheck({
  name: 'no-nonoctal-decimal-escape',
  group: 'suspect',
  codes: {
    W416: {
      message: "'{a}' is no escape; remove the backslash, or double it.",
      why: 'It gives the bare digit, and strict code refuses it.',
      example: "var folder = 'photos\\9';",
    },
  },
  check(file) {
    for (const range of specialsOf(/^\\[89]/, file)) file.report('W416', range, { a: file.textOf(range) });
  },
});

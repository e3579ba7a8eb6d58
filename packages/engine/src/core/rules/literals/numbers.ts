import { insert, removeCharacter } from '../edits.ts';
import { defineCheck, defineRule } from '../rule.ts';

export const noFloatingDecimal = defineCheck({
  name: 'no-floating-decimal',
  differs: true,
  group: 'taste',
  json: 'too',
  codes: {
    W008: {
      message: "Write a 0 before the point in '{a}'.",
      why: 'A leading point is easy to miss.',
      example: 'var half = .5;',
      fix: 'Adds the zero.',
    },
    W047: {
      message: "Remove the point at the end of '{a}', or add a 0.",
      why: 'A trailing point reads like the start of a property.',
      example: 'var five = 5.;',
      fix: 'Removes the point, or adds a zero where a property follows.',
    },
  },
  visit: {
    NumberLiteral(node, file) {
      const { start, end } = node;
      const { text } = file;
      if (text[start] === '.') {
        // `return.5` needs a space as well.
        const zero = /[\w$]/.test(text.charAt(start - 1)) ? ' 0' : '0';
        file.report('W008', end, { a: file.textOf(node), fix: () => [insert(start, zero)], range: node });
      } else if (text[end - 1] === '.') {
        const edit = text[end] === '.' ? insert(end, '0') : removeCharacter(end - 1);
        file.report('W047', end, { a: file.textOf(node), fix: () => [edit], range: node });
      }
    },
  },
});

export const noDotAfterNumber = defineCheck({
  name: 'no-dot-after-number',
  group: 'taste',
  codes: {
    W005: {
      message: 'Put this number in parentheses before the dot.',
      why: 'The dot looks like a decimal point.',
      example: 'var text = 1.5.toFixed(2);',
    },
  },
  visit: {
    NumberLiteral(node, file) {
      if (node.parent.type === 'MemberExpression' && file.text[file.tokens.next(node.end)] === '.')
        file.report('W005', node);
    },
  },
});

export const infiniteNumber = defineRule({
  json: 'too',
  codes: {
    W045: {
      message: "'{a}' is too large for a number, and becomes Infinity.",
      why: 'The value is not the one that is written.',
      example: 'var huge = 1e999;',
    },
  },
  visit: {
    NumberLiteral(node, file) {
      if (node.value === Infinity) file.report('W045', node.end, { a: file.textOf(node), range: node });
    },
  },
});

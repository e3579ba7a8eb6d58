import { isUnary } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';
import { COMPARISON } from '../../syntax/operators.ts';

const NEGATED = new Set([...COMPARISON, '+', '-', '*', '/', '%']);

export default defineRule({
  codes: {
    W018: {
      rule: 'no-unsafe-negation',
      message: "It is easy to misread what this '{a}' applies to; rewrite the test.",
      why: '`!a === b` negates `a` alone. Under `modern`, parentheses or a `!` on both sides show that it is meant.',
      example: 'var isMissing = !key in prices;',
    },
  },
  visit: {
    BinaryExpression({ operator, left, right }, file) {
      const isComparison = COMPARISON.has(operator);
      if (!isComparison && operator !== 'in' && operator !== 'instanceof') return;
      const { modern, lenient } = file.options;
      // `!!a === b` turns `a` into a boolean.
      if (lenient && isComparison && left.type === 'UnaryExpression' && isUnary(left.argument, '!')) return;
      const negatesRight = isComparison && isUnary(right, '!');
      if (isUnary(left, '!') && !(modern && (negatesRight || file.places.isGrouped(left))))
        file.report('W018', left, { a: '!' });
      if (negatesRight && !modern) file.report('W018', right, { a: '!' });
    },
    UnaryExpression(node, file) {
      const { operator, argument } = node;
      if (operator !== '!' || file.options.modern) return;
      const hasOperator = argument.type === 'BinaryExpression' || argument.type === 'UnaryExpression';
      if (hasOperator && NEGATED.has(argument.operator)) file.report('W018', node, { a: '!' });
    },
  },
});

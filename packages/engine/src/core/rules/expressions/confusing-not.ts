import { isUnary } from '../../syntax/nodes.ts';
import { COMPARISON } from '../../syntax/operators.ts';
import { flag, idioms, inPresets } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

const NEGATED = new Set([...COMPARISON, '+', '-', '*', '/', '%']);

export default defineCheck({
  name: 'no-unsafe-negation',
  aliases: ['no-negated-in-lhs'],
  differs: ['no-negated-in-lhs'],
  options: {
    ...idioms('`!!a === b`', inPresets),
    enforceForOrderingRelations: flag('Reports `!a < b` too.'),
  },
  codes: {
    W018: {
      message: "It is easy to misread what this '{a}' applies to; rewrite the test.",
      why: '`!a === b` negates `a` alone. Under `modern`, parentheses or a `!` on both sides show that it is meant.',
      example: 'var isMissing = !key in prices;',
    },
  },
  visit: {
    BinaryExpression({ operator, left, right }, file) {
      const isComparison = COMPARISON.has(operator);
      if (!isComparison && operator !== 'in' && operator !== 'instanceof') return;
      const { modern } = file.options;
      // `!!a === b` turns `a` into a boolean.
      if (
        isComparison &&
        left.type === 'UnaryExpression' &&
        isUnary(left.argument, '!') &&
        file.own.allowIdioms
      )
        return;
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
  whenNamed: {
    visit: {
      BinaryExpression({ operator, left }, file) {
        const isJudged =
          operator.startsWith('in') || (file.own.enforceForOrderingRelations && /^[<>]=?$/.test(operator));
        if (isJudged && isUnary(left, '!') && !file.places.isGrouped(left))
          file.report('W018', left, { a: '!' });
      },
    },
  },
});

import { COMPARISON } from '../../../syntax/operators.ts';
import { defineRule } from '../../rule.ts';

export default defineRule({
  codes: {
    W316: {
      rule: 'no-compare-neg-zero',
      message: "'{a}' cannot tell -0 from 0; use Object.is().",
      why: 'The test holds for both zeros alike.',
      example: 'const isNegativeZero = value === -0;',
    },
  },
  enabled: (options) => options.bugs,
  visit: {
    UnaryExpression({ operator, argument, parent }, file) {
      if (operator !== '-' || argument.type !== 'Literal' || argument.value !== 0) return;
      if (parent.type === 'BinaryExpression' && COMPARISON.has(parent.operator))
        file.report('W316', parent, { a: parent.operator });
    },
  },
});

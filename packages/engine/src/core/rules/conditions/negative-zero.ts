import { COMPARISON } from '../../syntax/operators.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-compare-neg-zero',
  group: 'bugs',
  codes: {
    W316: {
      message: "'{a}' cannot tell -0 from 0; use Object.is().",
      why: 'The test holds for both zeros alike.',
      example: 'const isNegativeZero = value === -0;',
    },
  },
  visit: {
    UnaryExpression({ operator, argument, parent }, file) {
      if (operator !== '-' || argument.type !== 'Literal' || argument.value !== 0) return;
      if (parent.type === 'BinaryExpression' && COMPARISON.has(parent.operator))
        file.report('W316', parent, { a: parent.operator });
    },
  },
});

import { COMPARISON } from '../../syntax/operators.ts';
import { spellingOf } from '../analysis/same-code.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-self-compare',
  group: 'opt-in',
  codes: {
    W570: {
      message: 'Both sides of this comparison are the same code.',
      why: 'One side is likely to be mistyped. To test for NaN, use `Number.isNaN`.',
      example: 'var isSame = first.id === first.id;',
    },
  },
  visit: {
    BinaryExpression(node, file) {
      const { operator, left, right } = node;
      if (
        COMPARISON.has(operator) &&
        left.type === right.type &&
        spellingOf(left, file) === spellingOf(right, file)
      )
        file.report('W570', node);
    },
  },
});

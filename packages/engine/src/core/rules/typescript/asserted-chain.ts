import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-non-null-asserted-optional-chain',
  group: 'bugs',
  codes: {
    W345: {
      message: "'?.' says that this may be undefined, and '!' that it is not; remove one of them.",
      why: 'The `!` hides from the compiler the very case that `?.` is there for.',
      example: 'const name = order?.customer!;',
    },
  },
  language: 'ts',
  visit: {
    TSNonNullExpression({ expression, parent }, file) {
      if (expression.type === 'ChainExpression') file.report('W345', expression);
      else if (parent.type === 'ChainExpression') file.report('W345', parent);
    },
  },
});

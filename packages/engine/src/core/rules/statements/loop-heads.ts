import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-for-in-initializer',
  codes: {
    W133: {
      message: "This 'for...{a}' loop has a bad head: {b}.",
      why: 'The loop overwrites the value at once, and strict code forbids it.',
      example: 'for (var key = 0 in prices) {}',
    },
  },
  visit: {
    ForInStatement({ left }, file) {
      if (left.type !== 'VariableDeclaration') return;
      if (left.declarations[0]?.init) file.report('W133', left, { a: 'in', b: 'initializer is forbidden' });
    },
  },
});

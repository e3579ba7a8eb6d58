import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-unnecessary-type-constraint',
  group: 'opt-in',
  codes: {
    W539: {
      message: "Every type extends '{a}'; remove the constraint.",
      why: 'It rules nothing out. In a .tsx file, write `<T,>`.',
      example: 'function first<Item extends unknown>(items: Item[]) {}',
    },
  },
  language: 'ts',
  visit: {
    TSTypeParameter(node, file) {
      const { constraint, parent } = node;
      const isOpen = constraint?.type === 'TSAnyKeyword' || constraint?.type === 'TSUnknownKeyword';
      if (isOpen && parent.type !== 'TSInferType') file.report('W539', node, { a: file.textOf(constraint) });
    },
  },
});

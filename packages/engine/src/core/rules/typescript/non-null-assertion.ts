import { callOf, memberOf } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

export const noNonNullAssertion = defineCheck({
  name: 'no-non-null-assertion',
  group: 'opt-in',
  codes: {
    W533: {
      message: "'!' only claims that the value is there; test for it.",
      why: 'Nothing checks the claim when the code runs.',
      example: 'const name = users.get(id)!.name;',
    },
  },
  language: 'ts',
  visit: { TSNonNullExpression: (node, file) => file.report('W533', node) },
});

export const noExtraNonNullAssertion = defineCheck({
  name: 'no-extra-non-null-assertion',
  group: 'opt-in',
  codes: {
    W534: {
      message: "Remove this '!'; the '{a}' after it already deals with a missing value.",
      why: 'It tells the compiler nothing.',
      example: 'const name = user!?.name;',
    },
  },
  language: 'ts',
  visit: {
    TSNonNullExpression(node, file) {
      if (node.parent.type === 'TSNonNullExpression') file.report('W534', node, { a: '!' });
      else if ((memberOf(node) ?? callOf(node))?.optional) file.report('W534', node, { a: '?.' });
    },
  },
});

import { isNamed, type Node } from '../../syntax/nodes.ts';
import { flag } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

const isBoolean = (node: Node): boolean => node.type === 'Literal' && typeof node.value === 'boolean';

export const noNestedTernary = defineCheck({
  name: 'no-nested-ternary',
  group: 'opt-in',
  codes: {
    W567: {
      message: "This choice holds another; use 'if', or give the inner one a name.",
      why: 'It is hard to see which test leads to which value.',
      example: "var label = count > 1 ? 'many' : count ? 'one' : 'none';",
    },
  },
  visit: {
    ConditionalExpression(node, file) {
      if (node.consequent.type === node.type || node.alternate.type === node.type) file.report('W567', node);
    },
  },
});

export const noUnneededTernary = defineCheck({
  name: 'no-unneeded-ternary',
  group: 'opt-in',
  options: { defaultAssignment: flag('Allows `name ? name : other`.', true) },
  codes: {
    W568: {
      message: 'This choice adds nothing to its test; {detail}.',
      why: 'The shorter form says the same.',
      example: 'var isEmpty = count === 0 ? true : false;',
    },
  },
  visit: {
    ConditionalExpression(node, file) {
      const { test, consequent, alternate } = node;
      if (isBoolean(consequent) && isBoolean(alternate))
        file.report('W568', node, { detail: 'use the test itself' });
      else if (!file.own.defaultAssignment && test.type === 'Identifier' && isNamed(consequent, test.name))
        file.report('W568', node, { detail: "write it with '||'" });
    },
  },
});

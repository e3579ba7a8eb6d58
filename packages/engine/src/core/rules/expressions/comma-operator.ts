import { isLoopHead } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-sequences',
  differs: true,
  option: 'nocomma',
  codes: {
    W127: {
      message: 'Avoid the comma operator; write separate statements.',
      why: 'It drops every value but the last, and looks like a list.',
      example: '/* jshint nocomma: true */\nvar last = (start(), stop());',
    },
  },
  visit: {
    SequenceExpression(node, file) {
      // JSHint reads a loop's first clause as a list.
      if (isLoopHead(node) && !file.places.isGrouped(node)) return;
      for (const expression of node.expressions.slice(0, -1))
        file.report('W127', file.tokens.after(expression));
    },
  },
});

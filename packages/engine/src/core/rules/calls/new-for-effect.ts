import { defineCheck } from '../rule.ts';
import { hasArgumentList } from './constructors.ts';

export default defineCheck({
  name: 'no-new',
  option: 'nonew',
  codes: {
    W031: {
      message: "Keep the object that 'new' makes, or call a plain function.",
      why: 'A constructor that is run for its side effects hides what the statement does.',
      example: '/* jshint nonew: true */\nnew Tooltip();',
    },
  },
  visit: {
    ExpressionStatement(node, file) {
      const { expression } = node;
      if (expression.type !== 'NewExpression') return;
      if (file.options.modern || hasArgumentList(expression, file)) file.report('W031', node);
    },
  },
});

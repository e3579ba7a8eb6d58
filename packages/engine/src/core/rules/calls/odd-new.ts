import { insert } from '../edits.ts';
import { defineCheck } from '../rule.ts';
import { hasArgumentList } from './constructors.ts';

export const noNewFunctionExpression = defineCheck({
  name: 'no-new-function-expression',
  option: 'supernew',
  codes: {
    W057: {
      message: "Drop 'new' before this function, or name the function first.",
      why: '`new function () {}` makes an object, though it reads as a function. `supernew` allows it.',
      example: 'var counter = new function () { this.count = 0; }();',
    },
  },
  visit: {
    NewExpression(node, file) {
      if (node.callee.type === 'FunctionExpression') file.report('W057', node);
    },
  },
});

export const newParens = defineCheck({
  name: 'new-parens',
  differs: true,
  option: 'supernew',
  codes: {
    W058: {
      message: "Add '()' after '{a}' to call the constructor.",
      why: '`new Date.getTime()` and `new Date().getTime()` differ. `supernew` allows it.',
      example: 'var now = new Date;',
      fix: 'Adds the parentheses.',
    },
  },
  visit: {
    NewExpression(node, file) {
      if (hasArgumentList(node, file)) return;
      const a = file.tokens.valueAt(file.tokens.previous(node.end));
      // In `new new A`, the inner one has to get its parentheses first.
      const isOutermost = node.callee.type === 'NewExpression' && !hasArgumentList(node.callee, file);
      const fix = isOutermost ? undefined : () => [insert(node.end, '()')];
      file.report('W058', file.places.tokenBefore(node.end), { a, fix, range: node });
    },
  },
});

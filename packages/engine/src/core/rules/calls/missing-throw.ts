import { builtInErrorOf } from '../analysis/errors.ts';
import { supersede } from '../analysis/overlaps.ts';
import { wrapped } from '../analysis/wrappers.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'missing-throw',
  aliases: ['oxc/missing-throw'],
  group: 'bugs',
  codes: {
    W328: {
      message: "This makes an error and drops it; add 'throw'.",
      why: 'The code after it runs as if all were well.',
      example: "function check(size) {\n  if (size < 0) new RangeError('The size is negative.');\n}",
    },
  },
  visit: {
    NewExpression(node, file) {
      const { callee } = node;
      const { parent } = wrapped(node);
      if (parent.type !== 'ExpressionStatement' || !builtInErrorOf(callee, file)) return;
      file.report('W328', node);
      supersede(file, parent, 'W031');
    },
  },
});

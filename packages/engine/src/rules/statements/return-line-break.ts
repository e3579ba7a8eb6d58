import { defineRule } from '../rule.ts';

export default defineRule({
  codes: {
    E022: {
      message: "The line break after '{a}' ends the statement; start the value on the same line.",
      why: 'The function returns `undefined`, and what follows never runs.',
      example: 'function pair() {\n  return\n  [1, 2];\n}',
    },
  },
  visit: {
    ReturnStatement(node, file) {
      if (node.argument || file.text[node.end - 1] === ';') return;
      const next = file.tokens.textAt(file.tokens.next(node.end));
      if (['[', '{', '+', '-'].includes(next)) file.report('E022', node, { a: 'return' });
    },
  },
});

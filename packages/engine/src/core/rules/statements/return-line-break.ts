import type { Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

export function isCutOffFromValue(node: Node, { text, tokens }: LintedFile): boolean {
  if (node.type !== 'ReturnStatement' || node.argument || text[node.end - 1] === ';') return false;
  return ['[', '{', '+', '-'].includes(tokens.textAt(tokens.next(node.end)));
}

export default defineCheck({
  name: 'no-return-line-break',
  codes: {
    E022: {
      message: "The line break after '{a}' ends the statement; start the value on the same line.",
      why: 'The function returns `undefined`, and what follows never runs.',
      example: 'function pair() {\n  return\n  [1, 2];\n}',
    },
  },
  visit: {
    ReturnStatement(node, file) {
      if (isCutOffFromValue(node, file)) file.report('E022', node, { a: 'return' });
    },
  },
});

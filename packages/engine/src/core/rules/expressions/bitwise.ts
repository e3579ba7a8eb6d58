import type { LintedFile } from '../linted-file.ts';
import type { Node } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';
import { BITWISE } from '../../syntax/operators.ts';

function checkOperator(node: Node & { operator: string }, file: LintedFile<'W016'>): void {
  if (BITWISE.has(node.operator)) file.report('W016', file.places.pivot(node), { a: node.operator });
}

export default defineRule({
  codes: {
    W016: {
      rule: 'no-bitwise',
      message: "Avoid the bitwise operator '{a}'.",
      why: 'Outside code that works on bits, `&` and `|` are usually slips for `&&` and `||`.',
      example: '/* jshint bitwise: true */\nvar canGo = isReady & isAllowed;',
    },
  },
  enabled: (options) => options.bitwise,
  visit: {
    AssignmentExpression: checkOperator,
    BinaryExpression: checkOperator,
    UnaryExpression: checkOperator,
  },
});

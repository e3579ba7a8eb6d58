import type { Node } from '../../syntax/nodes.ts';
import { BITWISE } from '../../syntax/operators.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function checkOperator(node: Node & { operator: string }, file: LintedFile<'W016'>): void {
  if (BITWISE.has(node.operator)) file.report('W016', file.places.pivot(node), { a: node.operator });
}

export default defineCheck({
  name: 'no-bitwise',
  option: 'bitwise',
  codes: {
    W016: {
      message: "Avoid the bitwise operator '{a}'.",
      why: 'Outside code that works on bits, `&` and `|` are usually slips for `&&` and `||`.',
      example: '/* jshint bitwise: true */\nvar canGo = isReady & isAllowed;',
    },
  },
  visit: {
    AssignmentExpression: checkOperator,
    BinaryExpression: checkOperator,
    UnaryExpression: checkOperator,
  },
});

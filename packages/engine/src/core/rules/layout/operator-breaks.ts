import type { Node } from '../../syntax/nodes.ts';
import { BITWISE } from '../../syntax/operators.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

type File = LintedFile<'W014'>;

const SPACE = 32;

function checkOperatorAfter(operand: Node, operator: string, file: File): void {
  const { end } = operand;
  if (file.text.charCodeAt(end) === SPACE && file.text.startsWith(operator, end + 1) && operator !== '/')
    return;
  const at = file.tokens.after(operand);
  if (file.tokens.breaksLine(end, at) && file.tokens.startsLine(at)) file.report('W014', at, { a: operator });
}

export default defineCheck({
  name: 'operator-linebreak',
  differs: true,
  option: 'laxbreak',
  codes: {
    W014: {
      message: "Move '{a}' to the end of the line before.",
      why: 'That line looks complete, and is not. `laxbreak` allows it.',
      example: 'var total = price\n  + tax;',
    },
  },

  visit: {
    AssignmentExpression: (node, file) => checkOperatorAfter(node.left, node.operator, file),
    ConditionalExpression: (node, file) => checkOperatorAfter(node.test, '?', file),
    LogicalExpression: (node, file) => checkOperatorAfter(node.left, node.operator, file),
    BinaryExpression(node, file) {
      if (!BITWISE.has(node.operator)) checkOperatorAfter(node.left, node.operator, file);
    },
  },
});

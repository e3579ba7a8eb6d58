import type { Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function checkOperand(operator: string, operand: Node, file: LintedFile<'W006' | 'W007'>): void {
  if ((operator !== '+' && operator !== '-') || file.text[operand.start] !== operator) return;
  if (!file.places.isGrouped(operand))
    file.report(operator === '+' ? 'W007' : 'W006', file.places.pivot(operand));
}

export default defineCheck({
  name: 'no-confusing-signs',
  group: 'taste',
  codes: {
    W006: {
      message: 'Put parentheses between these minus signs.',
      why: '`a - -b` is one space away from `a--b`.',
      example: 'var gap = high - -low;',
    },
    W007: {
      message: 'Put parentheses between these plus signs.',
      why: '`a + +b` is one space away from `a++b`.',
      example: 'var sum = count + +text;',
    },
  },
  visit: {
    BinaryExpression: (node, file) => checkOperand(node.operator, node.right, file),
    UnaryExpression: (node, file) => checkOperand(node.operator, node.argument, file),
  },
});

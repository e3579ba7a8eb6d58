import type { LintedFile } from '../../lint/linted-file.ts';
import type { Node } from '../../syntax/nodes.ts';
import { BITWISE } from '../expressions/operators.ts';
import { defineRule } from '../rule.ts';

type File = LintedFile<'W014'>;

function checkOperatorAfter(operand: Node, operator: string, file: File): void {
  const at = file.tokens.after(operand);
  if (at - operand.end < 2 && file.text[operand.end] !== '\n' && file.text[operand.end] !== '\r') return;
  const { laxbreak, modern } = file.options;
  if (!(laxbreak ?? modern) && file.tokens.startsLine(at)) file.report('W014', at, { a: operator });
}

function checkBinary({ left, operator }: { left: Node; operator: string }, file: File): void {
  if (!BITWISE.has(operator)) checkOperatorAfter(left, operator, file);
}

/** Where semicolons are left out, a bracket that starts a line is easily taken for a new statement. */
function checkBracketAfter(operand: Node, file: File): void {
  const { tokens, text } = file;
  const at = tokens.after(operand);
  const before = text[tokens.previousEnd(at) - 1];
  if ((before === ')' || before === ']') && text[at] !== '?' && tokens.startsLine(at))
    file.report('W014', at, { a: text[at] });
}

export default defineRule({
  codes: {
    W014: {
      message: "Move '{a}' to the end of the line before.",
      why: 'That line looks complete, and is not. `laxbreak` allows it before an operator.',
      example: 'var total = price\n  + tax;',
    },
  },
  visit: {
    AssignmentExpression: ({ left, operator }, file) => checkOperatorAfter(left, operator, file),
    BinaryExpression: checkBinary,
    LogicalExpression: checkBinary,
    ConditionalExpression: (node, file) => checkOperatorAfter(node.test, '?', file),
    CallExpression(node, file) {
      if (file.options.asi) checkBracketAfter(node.callee, file);
    },
    MemberExpression(node, file) {
      if (node.computed && file.options.asi) checkBracketAfter(node.object, file);
    },
  },
});

import type { LintedFile } from '../linted-file.ts';
import type { Node } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';

function checkBracketAfter(operand: Node, file: LintedFile<'W014'>): void {
  const { tokens, text } = file;
  const at = tokens.after(operand);
  const before = text[tokens.previousEnd(at) - 1];
  if ((before !== ')' && before !== ']') || text[at] === '?') return;
  if (tokens.startsLine(at)) file.report('W014', at, { a: text[at] });
}

export default defineRule({
  option: 'asi',
  enabled: ({ asi }) => asi,
  codes: {
    W014: {
      message: "This '{a}' continues the line before; put a semicolon before it, or join the lines.",
      why: 'Where semicolons are left out, a bracket that starts a line is easily taken for a new statement.',
      example: '/* jshint asi: true */\nstart()\n[1, 2].forEach(show)',
    },
  },
  visit: {
    CallExpression: (node, file) => checkBracketAfter(node.callee, file),
    ComputedMember: (node, file) => checkBracketAfter(node.object, file),
  },
});

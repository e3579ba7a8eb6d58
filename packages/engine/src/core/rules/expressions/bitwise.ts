import type { Node } from '../../syntax/nodes.ts';
import { BITWISE } from '../../syntax/operators.ts';
import { flag, words, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const options = { allow: words('Operators that pass.'), int32Hint: flag('Allows `| 0`.') };

function checkOperator(
  node: Node & { operator: string },
  file: LintedFile<'W016', Own<typeof options>>,
): void {
  const { operator: a } = node;
  if (!BITWISE.has(a) || file.own.allow.includes(a)) return;
  if (file.own.int32Hint && a === '|' && 'right' in node && file.textOf(node.right) === '0') return;
  file.report('W016', file.places.pivot(node), { a, alsoAt: node.start });
}

export default defineCheck({
  name: 'no-bitwise',
  option: 'bitwise',
  options,
  codes: {
    W016: {
      message: "Avoid the bitwise operator '{a}'.",
      why: 'Outside code that works on bits, `&` and `|` are usually typos for `&&` and `||`.',
      example: '/* jshint bitwise: true */\nvar canGo = isReady & isAllowed;',
    },
  },
  visit: {
    AssignmentExpression: checkOperator,
    BinaryExpression: checkOperator,
    UnaryExpression: checkOperator,
  },
});

import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { isSameValue } from '../analysis/same-code.ts';
import { idioms, type Idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineRule } from '../rule.ts';

const JUDGED = new Set(['&&', '||', '<', '>', '<=', '>=']);

const negates = (a: Node, b: Node, file: LintedFile): boolean =>
  a.type === 'UnaryExpression' && a.operator === '!' && isSameValue(a.argument, b, file);

function checkOperation(
  node: NodeOf<'BinaryExpression' | 'LogicalExpression'>,
  file: LintedFile<'W322', Idioms>,
): void {
  const { operator, left, right } = node;
  if (!JUDGED.has(operator)) return;
  // `{label && label}` is needless, but shows what it should.
  if (node.parent.type === 'JSXExpressionContainer' && operator === '&&' && file.own.allowIdioms) return;
  if (isSameValue(left, right, file)) file.report('W322', node, { a: operator, detail: 'the same' });
  else if (node.type === 'LogicalExpression' && (negates(left, right, file) || negates(right, left, file)))
    file.report('W322', node, { a: operator, detail: 'opposites' });
}

export default defineRule({
  group: 'bugs',
  options: idioms(),
  codes: {
    W322: {
      message: "The two sides of '{a}' are {detail}.",
      why: 'One of them is meant to be something else. `x !== x`, which tests for NaN, is allowed.',
      example: 'const isLonger = first.length > first.length;',
    },
  },
  visit: { BinaryExpression: checkOperation, LogicalExpression: checkOperation },
});

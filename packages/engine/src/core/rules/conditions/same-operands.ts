import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { hasEffect, isSameValue } from '../analysis/same-code.ts';
import { idioms, type Idioms } from '../check-options.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineRule } from '../rule.ts';

type Operation = NodeOf<'BinaryExpression' | 'LogicalExpression'>;

const JUDGED = new Set(['&&', '||', '<', '>', '<=', '>=']);
/** How many earlier operands each one is held against, which keeps a generated chain linear. */
const LOOK_BACK = 16;

const negates = (a: Node, b: Node, file: LintedFile): boolean =>
  a.type === 'UnaryExpression' && a.operator === '!' && isSameValue(a.argument, b, file);

/** `a.x === a.x` and `F.A | F.A`. With a plain name, they test for NaN and cut a hash to 32 bits. */
const isJudgedForMembers = ({ operator, left }: Operation): boolean =>
  /^(?:[|&]|===?)$/.test(operator) && left.type === 'MemberExpression';

/** In `const root = self && self.Object && self`, the last operand is the value. */
const isResult = ({ operator, parent, right }: Operation): boolean =>
  operator === '&&' &&
  parent.type !== 'LogicalExpression' &&
  !('test' in parent) &&
  right.type !== 'BinaryExpression';

/** The last operand of `a && b && a`, if it repeats one before it with nothing between them that has an effect. */
function repeatsEarlier({ operator, left, right }: Operation, file: LintedFile): boolean {
  let rest: Node = left;
  for (let count = 0; count < LOOK_BACK; count++) {
    const isChain: boolean =
      rest.type === left.parent.type && 'operator' in rest && rest.operator === operator;
    const operand = isChain ? (rest as Operation).right : rest;
    if (isSameValue(operand, right, file)) return !hasEffect({ start: operand.end, end: right.start }, file);
    if (!isChain) break;
    rest = (rest as Operation).left;
  }
  return false;
}

function checkOperation(node: Operation, file: LintedFile<'W322' | 'W441', Idioms>): void {
  const { operator, left, right } = node;
  if (!JUDGED.has(operator) && !(isJudgedForMembers(node) && !isTestCode(file))) return;
  // `{label && label}` is needless, but shows what it should.
  if (node.parent.type === 'JSXExpressionContainer' && operator === '&&' && file.own.allowIdioms) return;
  if (isSameValue(left, right, file)) file.report('W322', node, { a: operator, detail: 'the same' });
  else if (node.type === 'LogicalExpression' && (negates(left, right, file) || negates(right, left, file)))
    file.report('W322', node, { a: operator, detail: 'opposites' });
  else if (
    left.type === node.type &&
    (node.type === 'LogicalExpression' || operator === '|') &&
    !isResult(node) &&
    repeatsEarlier(node, file)
  )
    file.report('W441', right, { a: operator });
}

export default defineRule({
  group: 'bugs',
  options: idioms('`{label && label}` in JSX'),
  codes: {
    W322: {
      message: "The two sides of '{a}' are {detail}.",
      why: 'One of them is meant to be something else. `x !== x`, which tests for NaN, is allowed.',
      example: 'const isLonger = first.length > first.length;',
    },
    W441: {
      message: "This repeats an earlier operand of the same '{a}' chain.",
      why: 'The second can change nothing, so it is probably meant to be something else.',
      example: "const isOther = kind !== 'mouse' && kind !== 'pen' && kind !== 'mouse';",
    },
  },
  visit: { BinaryExpression: checkOperation, LogicalExpression: checkOperation },
});

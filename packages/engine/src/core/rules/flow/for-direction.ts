import { isNamed, type Node } from '../../syntax/nodes.ts';
import { staticValueOf } from '../analysis/static-value.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** Which way the update moves a variable: above 0 for up, below for down, and 0 or NaN if it is not known. */
function directionOf(update: Node, name: string, file: LintedFile): number {
  if (update.type === 'UpdateExpression' && isNamed(update.argument, name))
    return update.operator === '++' ? 1 : -1;
  if (update.type !== 'AssignmentExpression' || !isNamed(update.left, name)) return 0;
  const step = /^[+-]=$/.test(update.operator) ? staticValueOf(update.right, file) : undefined;
  return typeof step === 'number' ? step * (update.operator === '+=' ? 1 : -1) : 0;
}

export default defineCheck({
  name: 'for-direction',
  group: 'bugs',
  codes: {
    W308: {
      message: "This loop moves '{a}' away from its limit.",
      why: 'It either never runs or never ends.',
      example: 'for (let index = 0; index < 10; index--) show(index);',
    },
  },
  visit: {
    ForStatement(node, file) {
      const { test, update } = node;
      if (!update || test?.type !== 'BinaryExpression' || !/^[<>]=?$/.test(test.operator)) return;
      const updates = update.type === 'SequenceExpression' ? update.expressions : [update];
      for (const counter of [test.left, test.right]) {
        if (counter.type !== 'Identifier') continue;
        const moves = updates.filter((each) =>
          isNamed('left' in each ? each.left : 'argument' in each ? each.argument : undefined, counter.name),
        );
        const wanted = test.operator.startsWith('<') === (counter === test.left) ? 1 : -1;
        if (moves.length === 1 && directionOf(moves[0]!, counter.name, file) * wanted < 0)
          file.report('W308', node, { a: counter.name });
      }
    },
  },
});

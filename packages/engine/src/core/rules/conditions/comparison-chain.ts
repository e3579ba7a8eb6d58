import type { Node } from '../../syntax/nodes.ts';
import { COMPARISON, EQUALITY } from '../../syntax/operators.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const familyOf = (node: Node): string | undefined => {
  if (node.type !== 'BinaryExpression' || !COMPARISON.has(node.operator)) return undefined;
  return EQUALITY.has(node.operator) ? 'equality' : 'order';
};

const continuesChain = (node: Node, file: LintedFile): boolean =>
  node.type === 'BinaryExpression' &&
  familyOf(node) !== undefined &&
  familyOf(node) === familyOf(node.left) &&
  !file.places.isGrouped(node.left);

export default defineCheck({
  name: 'bad-comparison-sequence',
  aliases: ['oxc/bad-comparison-sequence'],
  group: 'bugs',
  codes: {
    W320: {
      message: "This compares the result of a comparison; join two comparisons with '&&'.",
      why: '`a < b < c` compares `true` or `false` with `c`. Parentheses show that it is meant.',
      example: 'const isInside = 0 < index < length;',
    },
  },
  visit: {
    BinaryExpression(node, file) {
      if (node.left.type === node.type && continuesChain(node, file) && !continuesChain(node.parent, file))
        file.report('W320', node);
    },
  },
});

import { isString, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

const isSum = (node: Node): node is NodeOf<'BinaryExpression'> =>
  node.type === 'BinaryExpression' && node.operator === '+';

const isText = (node: Node): boolean => isString(node) || node.type === 'TemplateLiteral';

export default defineCheck({
  name: 'no-useless-concat',
  group: 'opt-in',
  codes: {
    W569: {
      message: 'Write these two strings as one.',
      why: 'They stand on one line, so the `+` is left from a change.',
      example: "var file = 'index' + '.html';",
    },
  },
  visit: {
    BinaryExpression(node, file) {
      if (node.operator !== '+') return;
      let [left, right]: Node[] & [Node, Node] = [node.left, node.right];
      while (isSum(left)) left = left.right;
      while (isSum(right)) right = right.left;
      if (isText(left) && isText(right) && !file.tokens.breaksLine(left.end, right.start))
        file.report('W569', file.places.pivot(node));
    },
  },
});

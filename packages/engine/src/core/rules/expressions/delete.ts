import { unwrap } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-delete-var',
  codes: {
    W051: {
      message: "'delete' removes only properties; assign undefined to clear a variable.",
      why: 'On a variable it does nothing, and in strict code it is a syntax error.',
      example: 'var cache = {};\ndelete cache;',
      echoesParser: true,
    },
  },
  visit: {
    UnaryExpression(node, file) {
      if (node.operator !== 'delete' || unwrap(node.argument).type === 'MemberExpression') return;
      file.report('W051', file.places.tokenAfter(node.end), { range: node });
    },
  },
});

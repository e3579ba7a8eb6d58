import { leadingAwait } from '../expressions/leading-await.ts';
import { unwrap, type Node } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';

function hasEffect(expression: Node, isModern: boolean): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case 'AssignmentExpression':
    case 'AwaitExpression':
    case 'CallExpression':
    case 'ClassExpression':
    case 'ImportExpression':
    case 'NewExpression':
    case 'UpdateExpression':
    case 'YieldExpression':
      return true;
    case 'UnaryExpression':
      return (
        node.operator === 'delete' ||
        node.operator === 'void' ||
        (isModern && isCalledFunction(node.argument))
      );
    case 'TaggedTemplateExpression':
      return isModern;
    default:
      return false;
  }
}

const isCalledFunction = (node: Node): boolean =>
  node.type === 'CallExpression' && node.callee.type === 'FunctionExpression';

export default defineRule({
  codes: {
    W030: {
      message: 'This statement computes a value and drops it; assign it, or write a call.',
      why: 'It is often a call that lacks its parentheses, or `==` written for `=`. `expr` allows it.',
      example: 'player.stop;',
    },
  },
  enabled: (options) => !options.expr,
  visit: {
    ExpressionStatement({ expression, directive }, file) {
      if (
        directive !== undefined ||
        hasEffect(expression, file.options.modern) ||
        leadingAwait(expression, file)
      )
        return;
      file.report('W030', file.places.lastToken(expression));
    },
  },
});

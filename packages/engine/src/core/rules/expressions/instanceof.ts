import { isNamed, type Node } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

function isNeverCallable(node: Node): boolean {
  switch (node.type) {
    case 'Literal':
      return typeof node.value !== 'boolean';
    case 'UpdateExpression':
      return node.prefix;
    case 'TemplateLiteral':
    case 'ObjectExpression':
    case 'ArrayExpression':
    case 'UnaryExpression':
      return true;
    default:
      return isNamed(node, 'undefined');
  }
}

export default defineCheck({
  name: 'valid-instanceof',
  codes: {
    E060: {
      message: "The right side of 'instanceof' has to be a constructor.",
      why: 'With any other value it throws a TypeError.',
      example: "var isText = value instanceof 'string';",
    },
    W139: {
      message: 'Nothing can be an instance of a function that is made right here.',
      why: 'The test is always false.',
      example: 'var isTask = value instanceof function () {};',
    },
  },
  visit: {
    BinaryExpression({ operator, right, end }, file) {
      if (operator !== 'instanceof') return;
      if (isNamed(right, 'undefined') && right.type === 'Identifier' && file.scopes.bindingOf(right)) return;
      if (isNeverCallable(right)) file.report('E060', file.places.tokenAfter(end), { range: right });
      else if (right.type === 'FunctionExpression')
        file.report('W139', file.places.tokenAfter(end), { range: right });
    },
  },
});

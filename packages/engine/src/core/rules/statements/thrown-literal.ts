import { isTypeWrapper, type Node } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

function mayBeError(node: Node): boolean {
  switch (node.type) {
    case 'Identifier':
      return node.name !== 'undefined';
    case 'AssignmentExpression':
      return (
        /^(?:\|\||\?\?)=$/.test(node.operator) || (/^(?:&&)?=$/.test(node.operator) && mayBeError(node.right))
      );
    case 'LogicalExpression':
      return mayBeError(node.right) || (node.operator !== '&&' && mayBeError(node.left));
    case 'ConditionalExpression':
      return mayBeError(node.consequent) || mayBeError(node.alternate);
    case 'SequenceExpression':
      return mayBeError(node.expressions.at(-1)!);
    default:
      if (isTypeWrapper(node)) return mayBeError(node.expression);
      return /^(?:Await|Call|Chain|Member|New|TaggedTemplate|Yield)Expression$/.test(node.type);
  }
}

export default defineCheck({
  name: 'no-throw-literal',
  differs: ['@typescript-eslint/no-throw-literal'],
  group: 'opt-in',
  codes: {
    W509: {
      message: 'What is thrown here is no Error; wrap it in one.',
      why: 'Only an Error has a stack, and the `message` that handlers read.',
      example: "throw 'Not found';",
    },
  },
  visit: {
    ThrowStatement(node, file) {
      if (!mayBeError(node.argument)) file.report('W509', node);
    },
  },
});

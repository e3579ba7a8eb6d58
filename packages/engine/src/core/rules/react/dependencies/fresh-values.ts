import { kindOf, type Binding } from '../../../scope/model.ts';
import type { Node, NodeType } from '../../../syntax/nodes.ts';

const NOUNS: Partial<Record<NodeType, string>> = {
  ArrayExpression: 'array',
  ArrowFunctionExpression: 'function',
  ClassDeclaration: 'class',
  ClassExpression: 'class',
  FunctionDeclaration: 'function',
  FunctionExpression: 'function',
  JSXElement: 'element',
  JSXFragment: 'element',
  NewExpression: 'object',
  ObjectExpression: 'object',
};

function nounFor(node: Node): string | undefined {
  switch (node.type) {
    case 'ConditionalExpression':
      return nounFor(node.consequent) ?? nounFor(node.alternate);
    case 'LogicalExpression':
      return nounFor(node.right) ?? nounFor(node.left);
    case 'AssignmentExpression':
      return nounFor(node.right);
    case 'TSAsExpression':
      return nounFor(node.expression);
    default:
      return 'regex' in node ? 'object' : NOUNS[node.type];
  }
}

/** What the variable holds, if its declaration may make that anew each time it runs. */
export function freshValueIn(binding: Binding): string | undefined {
  const { id, node } = binding.declarations[0];
  if (node.type !== 'VariableDeclarator') return kindOf(binding) === 'param' ? undefined : nounFor(node);
  return node.id === id && node.init ? nounFor(node.init) : undefined;
}

// What the form of an expression says by itself.
import { isCastAway } from './annotations.ts';
import { isUnary, propertyNameOf, unwrap, type Node, type NodeOf } from '../../../syntax/nodes.ts';

export function isNullish(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'Literal') return node.raw === 'null';
  return node.type === 'Identifier' ? node.name === 'undefined' : isUnary(node, 'void');
}

/** Code writes `''`, `0` and `false` where it has no value yet, whatever that will be. */
export function isPlaceholder(node: Node): boolean {
  return node.type === 'Literal' ? !node.value && !('regex' in node) : isNullish(node);
}

/** The key in `a.b`, `a['b']` or `a.#b`. */
export function keyIn(member: NodeOf<'MemberExpression'>): string | undefined {
  return member.property.type === 'PrivateIdentifier' ? `#${member.property.name}` : propertyNameOf(member);
}

/** The part of an expression that its value follows from, as a member's does from its object's. */
export function operandOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'MemberExpression':
      return node.object;
    case 'CallExpression':
    case 'NewExpression':
      return node.callee;
    case 'AwaitExpression':
      return node.argument;
    case 'ChainExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSInstantiationExpression':
      return node.expression;
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return isCastAway(node) ? undefined : node.expression;
    default:
      return undefined;
  }
}

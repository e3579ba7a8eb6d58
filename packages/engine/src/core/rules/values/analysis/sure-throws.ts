// Tells where a null or undefined value is sure to throw.
import type { Node } from '../../../syntax/nodes.ts';
import { roleOf } from './roles.ts';

/** Does the code read a member of the value, call it or take it apart, with no `?.`? */
export function throwsIfAbsent(node: Node): boolean {
  const role = roleOf(node);
  if (role === 'iterated' || role === 'destructured') return true;
  return (role === 'object' || role === 'callee') && !(node.parent as { optional?: boolean }).optional;
}

/** Is the part evaluated whenever its parent is? */
function alwaysRuns(part: Node): boolean {
  const { parent } = part;
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
      return parent.test === part;
    case 'ForStatement':
      return parent.init === part || parent.test === part;
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.right === part;
    case 'SwitchStatement':
      return parent.discriminant === part;
    case 'LogicalExpression':
      return parent.left === part;
    case 'AssignmentExpression':
      return parent.left === part || !/^[&|?]{2}/.test(parent.operator);
    case 'ChainExpression':
    case 'AssignmentPattern':
    case 'TryStatement':
    case 'LabeledStatement':
    case 'PropertyDefinition':
      return false;
    default:
      return !('params' in parent);
  }
}

/** Does the node run whenever a part of the code around it does, if nothing before it jumps away? */
export function isSureToRunIn(node: Node, whole: Node): boolean {
  for (; node !== whole; node = node.parent) if (node.type === 'Program' || !alwaysRuns(node)) return false;
  return true;
}

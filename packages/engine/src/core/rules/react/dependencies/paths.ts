import { callOf, memberOf, type Node } from '../../../syntax/nodes.ts';

/** A value as a dependency list can name it: a variable, and the properties that are read from it. */
export interface Path {
  /** Such as `order.customer.name`. */
  key: string;
  /** With each `?.` as it is written. */
  text: string;
  root: Node;
}

/** Undefined for an expression that is more than a path. */
export function pathOf(expression: Node): Path | undefined {
  let [node, key, text] = [expression, '', ''];
  for (;;) {
    if (node.type === 'ChainExpression') node = node.expression;
    if (node.type !== 'MemberExpression') break;
    if (node.computed || node.property.type !== 'Identifier') return undefined;
    key = `.${node.property.name}${key}`;
    text = `${node.optional ? '?.' : '.'}${node.property.name}${text}`;
    node = node.object;
  }
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return undefined;
  return { key: node.name + key, text: node.name + text, root: node };
}

/** What one use of a variable depends on. A method needs its object, and a ref's `current` changes unseen. */
export function pathReadBy(id: Node): Path {
  let node = id;
  for (let member; (member = memberOf(node)); node = member) {
    const { computed, property, parent } = member;
    if (computed || property.type !== 'Identifier' || property.name === 'current' || callOf(member)) break;
    if (parent.type === 'AssignmentExpression' && parent.left === member) break;
  }
  return pathOf(node)!;
}

/** The key and those that it starts with, the shortest first: `a`, `a.b` and `a.b.c`. */
export const prefixesOf = (key: string): string[] =>
  key.split('.').map((_, index, names) => names.slice(0, index + 1).join('.'));

// The names that code gives its values, for messages and for finding who else knows them.
import { keyOf, propertyNameOf, unwrap, type Node } from '../../../syntax/nodes.ts';
import { wrapped } from '../../analysis/wrappers.ts';
import type { LintedFile } from '../../linted-file.ts';

/** The last name in `a`, `a.b` or `a.b.prototype`. */
export function lastNameOf(expression: Node): string | undefined {
  let node = unwrap(expression);
  if (propertyNameOf(node) === 'prototype' && node.type === 'MemberExpression') node = unwrap(node.object);
  return node.type === 'Identifier' ? node.name : propertyNameOf(node);
}

/** Its own name, or that of the variable or member that it is first given to. */
export function declaredNameOf(node: Node): string {
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name;
  for (let value = wrapped(node); ; value = value.parent) {
    const { parent } = value;
    switch (parent.type) {
      case 'VariableDeclarator':
        return parent.id.type === 'Identifier' ? parent.id.name : '';
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        return keyOf(parent) ?? '';
      case 'AssignmentExpression': {
        const name = lastNameOf(parent.left) ?? '';
        if (name !== 'exports') return name;
        break;
      }
      default:
        return '';
    }
  }
}

const LONGEST_QUOTE = 40;

/** An expression as a message quotes it: whole if it is short, and else by its last link. */
export function quoted(expression: Node, file: LintedFile): string {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'CallExpression') return `${quoted(node.callee, file).slice(-LONGEST_QUOTE)}()`;
  const text = node.end - node.start <= LONGEST_QUOTE ? file.textOf(node) : '\n';
  return text.includes('\n') ? (propertyNameOf(node) ?? '…') : text;
}

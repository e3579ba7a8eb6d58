// The little that is taken from TypeScript's types: those that name one built-in.
import { isNamed, type Node, type NodeOf } from '../../../syntax/nodes.ts';
import { ARRAY, PROMISE, STRING } from '../../../values/builtins.ts';
import type { Value } from '../../../values/shape.ts';

/** Any cast but `as const` asks to be taken on trust. */
export const isCastAway = ({ typeAnnotation: type }: NodeOf<'TSAsExpression' | 'TSTypeAssertion'>): boolean =>
  type.type !== 'TSTypeReference' || !isNamed(type.typeName, 'const');

export function valueOfType(annotation: NodeOf<'TSTypeAnnotation'> | undefined): Value {
  const type: Node | undefined = annotation?.typeAnnotation;
  if (type?.type === 'TSStringKeyword') return STRING;
  if (type?.type === 'TSArrayType') return ARRAY;
  return type?.type === 'TSTypeReference' && isNamed(type.typeName, 'Promise') ? PROMISE : undefined;
}

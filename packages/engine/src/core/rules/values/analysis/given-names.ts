import { propertyNameOf, type Node, type NodeOf } from '../../../syntax/nodes.ts';
import { isWritten } from '../../../syntax/patterns.ts';
import type { ListName } from '../../../syntax/walk.ts';
import { INSTANCE } from '../../../values/shape.ts';
import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';
import { keyIn } from './forms.ts';

const KEYED: ListName[] = [
  'Property',
  'MethodDefinition',
  'PropertyDefinition',
  'AccessorProperty',
  'TSAbstractMethodDefinition',
  'TSAbstractPropertyDefinition',
  'TSPropertySignature',
  'TSMethodSignature',
];

const NAME = /^[A-Za-z_$][\w$]{0,63}$/;

/** `a.b += 1` and `a.b++` need the member to be there already. */
function givesValue(member: NodeOf<'MemberExpression'>): boolean {
  const { parent } = member;
  switch (parent.type) {
    case 'MemberExpression':
    case 'CallExpression':
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'UpdateExpression':
      return false;
    case 'ExpressionStatement':
      // Closure Compiler's way to declare one.
      return propertyNameOf(member.object) === INSTANCE;
    case 'AssignmentExpression':
      return parent.left === member && /^(?:\|\||\?\?)?=$/.test(parent.operator);
    default:
      return isWritten(member);
  }
}

export const writtenMembersOf = perFile(({ tree }: LintedFile): NodeOf<'MemberExpression'>[] =>
  tree.nodes.ofType('MemberExpression').filter(givesValue),
);

/** The keys of a program's objects, classes and types, and the members that it assigns. */
export function memberNamesOf(file: LintedFile): Set<string> {
  const { nodes } = file.tree;
  const names = new Set<string>();
  for (const type of KEYED) {
    for (const { key, parent } of nodes.ofType(type) as readonly (Node & { key: Node })[])
      if (key.type === 'Identifier' && parent.type !== 'ObjectPattern') names.add(key.name);
  }
  for (const { parameter } of nodes.ofType('TSParameterProperty')) {
    const id = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    if (id.type === 'Identifier') names.add(id.name);
  }
  for (const member of writtenMembersOf(file)) {
    const key = member.computed ? undefined : keyIn(member);
    if (key !== undefined) names.add(key);
  }
  return names;
}

/** Every name that a program may make a member of anything: those, and the strings that could be keys. */
export const givenNamesOf = perFile((file: LintedFile): Set<string> => {
  const names = memberNamesOf(file);
  for (const { value } of file.tree.nodes.ofType('StringLiteral')) if (NAME.test(value)) names.add(value);
  return names;
});

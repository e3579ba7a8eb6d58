// Gives each shape the members that are assigned to it, and notes what is assigned to the values of others.
import { propertyNameOf, type Node, type NodeOf } from '../../../syntax/nodes.ts';
import { isMiscased } from '../../../values/builtin-gaps.ts';
import { Builtin } from '../../../values/builtins.ts';
import { ANY_THIS } from '../../../values/gaps.ts';
import { INSTANCE, type Value } from '../../../values/shape.ts';
import { isSamePlace } from '../../analysis/same-code.ts';
import { assignmentTo } from '../../links/assignment.ts';
import { valueOf } from './evaluate.ts';
import type { FileValues } from './file-values.ts';
import { keyIn } from './forms.ts';
import { writtenMembersOf } from './given-names.ts';
import { MethodReceiver } from './loose-shapes.ts';
import { MODULE } from './modules.ts';
import { SourceShape } from './source-shape.ts';
import { namesFor, noteNames } from './supplies.ts';

type Member = NodeOf<'MemberExpression'>;

/** The shape of this program that gets what is written to a value. */
export const ownShapeOf = (value: Value): SourceShape | undefined =>
  value instanceof MethodReceiver ? value.object : value instanceof SourceShape ? value : undefined;

/** Notes that an expression gets a member, or with no key, any member. */
export function give(target: Node, key: string | undefined, source: Node | null, values: FileValues): void {
  const value = valueOf(target, values);
  const own = ownShapeOf(value);
  if (key === undefined) {
    own?.open();
    const isList =
      value instanceof Builtin && propertyNameOf(target) !== INSTANCE && /^[A-Z]/.test(value.name);
    if (!own && !isList) noteNames('alters', target, values);
    return;
  }
  if (value instanceof Builtin && propertyNameOf(target) !== INSTANCE && isMiscased(value, key)) return;
  own?.add(key, source);
  if (own && own === value) return;
  const { sets } = values.supplies;
  if (!(value instanceof Builtin)) sets.add(key);
  if (value === values.anyObject) sets.add(`${ANY_THIS}.${key}`);
  for (const name of namesFor(target, values)) sets.add(`${name}.${key}`);
}

/** `a.run = a.run.bind(a)` leaves the member what it was. */
function isRebinding(member: Member, source: Node | undefined): boolean {
  const callee = source?.type === 'CallExpression' ? source.callee : undefined;
  return (
    callee?.type === 'MemberExpression' && keyIn(callee) === 'bind' && isSamePlace(callee.object, member)
  );
}

function notePrototype(member: Member, source: Node | undefined, values: FileValues): void {
  const owner = valueOf(member.object, values);
  const key = keyIn(member);
  const shape = key === INSTANCE && owner instanceof SourceShape ? owner.instances() : ownShapeOf(owner);
  if (!shape || !source) give(member.object, undefined, null, values);
  else shape.inherit({ node: source, isClass: false });
  if (source && source.type !== 'ObjectExpression')
    noteNames('extends', source.type === 'NewExpression' ? source.callee : source, values);
}

export function noteWrites(values: FileValues): void {
  for (const member of writtenMembersOf(values.file)) {
    const key = keyIn(member);
    const source = assignmentTo(member)?.right;
    if (key === INSTANCE || key === '__proto__') notePrototype(member, source, values);
    else if (member.property.type === 'Literal' && key === undefined) continue;
    else if (key === 'exports' && valueOf(member.object, values) === MODULE) continue;
    else if (!isRebinding(member, source)) give(member.object, key, source ?? null, values);
  }
}

// The members that literals, classes and enums are written with, and their values.
import { isFunction, keyOf, type Node, type NodeOf } from '../../../syntax/nodes.ts';
import { COMPUTED, RESULT, type Value } from '../../../values/shape.ts';
import type { FileValues } from './file-values.ts';
import { isPlaceholder } from './forms.ts';
import { joinOf } from './join-values.ts';
import { declaredNameOf } from './names.ts';
import { SourceShape, type Sources } from './source-shape.ts';

export type ClassNode = NodeOf<'ClassDeclaration' | 'ClassExpression'>;

function keyOfMember(
  member: NodeOf<'Property' | 'MethodDefinition' | 'PropertyDefinition'>,
): string | undefined {
  if (member.key.type === 'PrivateIdentifier') return `#${member.key.name}`;
  return member.key.type === 'Literal' ? String(member.key.value) : keyOf(member);
}

/** A computed key that is no well-known symbol may be any name. */
function addComputed(shape: SourceShape, key: Node): void {
  shape.add(COMPUTED, null);
  const isSymbol =
    key.type === 'MemberExpression' && key.object.type === 'Identifier' && key.object.name === 'Symbol';
  if (!isSymbol && shape.kind === 'object') shape.open();
}

export function addProperties(shape: SourceShape, { properties }: NodeOf<'ObjectExpression'>): void {
  for (const property of properties) {
    if (property.type === 'SpreadElement') {
      shape.overwrite();
      shape.inherit({ node: property.argument, isClass: false });
      continue;
    }
    const key = keyOfMember(property);
    if (key === undefined) addComputed(shape, property.key);
    else if (key === '__proto__') shape.inherit({ node: property.value, isClass: false });
    else shape.add(key, property.kind === 'init' ? property.value : property);
  }
}

function addParameterProperties(instance: SourceShape, { params }: { params: Node[] }): void {
  for (const param of params) {
    if (param.type !== 'TSParameterProperty') continue;
    const id = param.parameter.type === 'AssignmentPattern' ? param.parameter.left : param.parameter;
    if (id.type === 'Identifier') instance.add(id.name, null);
  }
}

function addClassMembers(shape: SourceShape, node: ClassNode): void {
  const instance = shape.instances();
  for (const element of node.body.body) {
    if (element.type === 'StaticBlock') continue;
    const owner = element.static ? shape : instance;
    if (element.type === 'TSIndexSignature') {
      owner.open();
      continue;
    }
    const member = element as NodeOf<'MethodDefinition' | 'PropertyDefinition'>;
    const key = keyOfMember(member);
    const kind = member.type === 'MethodDefinition' ? member.kind : 'field';
    if (key === undefined) addComputed(owner, member.key);
    else if (kind === 'constructor') addParameterProperties(instance, member.value as { params: Node[] });
    else if (member.decorators?.length) owner.add(key, null);
    else owner.add(key, kind === 'get' || kind === 'set' || !member.value ? member : member.value);
  }
  if (!node.superClass) return;
  shape.inherit({ node: node.superClass, isClass: false });
  instance.inherit({ node: node.superClass, isClass: true });
}

/** The shape of an object literal, a function, a class or an enum. */
export function shapeOf(node: Node, values: FileValues): SourceShape {
  let shape = values.shapes.get(node);
  if (shape) return shape;
  const isObject = node.type === 'ObjectExpression' || node.type === 'TSEnumDeclaration';
  shape = new SourceShape(isObject ? 'object' : 'function', declaredNameOf(node), node, values);
  values.shapes.set(node, shape);
  if (node.type === 'ObjectExpression') addProperties(shape, node);
  else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') addClassMembers(shape, node);
  else if (node.type === 'TSEnumDeclaration')
    for (const { id } of node.body.members)
      shape.add(id.type === 'Identifier' ? id.name : String(id.value), null);
  return shape;
}

/** A setter, an overload, or a field without a value, none of which says what the member holds. */
const isSilent = (source: Node): boolean =>
  source.type === 'TSEmptyBodyFunctionExpression' ||
  source.type === 'PropertyDefinition' ||
  ('kind' in source && source.kind === 'set');

/** As in `{ exports: {} }`, where whoever gets the object may put anything. */
const isToBeFilled = (source: Node): boolean =>
  source.type === 'ObjectExpression' && source.properties.length === 0 && source.parent.type === 'Property';

export function valueOfMember(sources: Sources, values: FileValues): Value {
  if (sources.some((source) => !source || isToBeFilled(source))) return undefined;
  const given = (sources as Node[]).filter((source) => !isSilent(source) && !isPlaceholder(source));
  const [first] = given;
  if (first?.type !== 'MethodDefinition' && first?.type !== 'Property') return joinOf(given, values);
  return isFunction(first.value) ? shapeOf(first.value, values).get(RESULT) : undefined;
}

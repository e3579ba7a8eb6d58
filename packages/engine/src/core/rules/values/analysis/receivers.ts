// What `this` is.
import { remember } from '../../../base/memo.ts';
import { contains, rangeAt } from '../../../base/ranges.ts';
import {
  callOf,
  keyOf,
  memberOf,
  propertyNameOf,
  type FunctionNode,
  type Node,
  type NodeOf,
} from '../../../syntax/nodes.ts';
import { INSTANCE, type Value } from '../../../values/shape.ts';
import { wrapped } from '../../analysis/wrappers.ts';
import { isCommonJs } from '../../file-kind.ts';
import type { FileValues } from './file-values.ts';
import { MethodReceiver } from './loose-shapes.ts';
import { shapeOf, type ClassNode } from './members.ts';
import { firstExportsOf } from './modules.ts';
import { declaredNameOf } from './names.ts';
import { SourceShape } from './source-shape.ts';

/** The function, the class member or the program whose `this` it is. */
export function ownerOf(node: Node, { file }: FileValues): Node {
  let scope = file.scopes.at(node.start);
  for (const { owner } = scope; scope !== owner; scope = scope.parent!) {
    const member =
      scope.kind === 'class' ? rangeAt((scope.node as ClassNode).body.body, node.start) : undefined;
    if (member && 'value' in member && member.value && contains(member.value, node.start)) return member;
  }
  return scope.node;
}

function receiverInClass(member: Node, values: FileValues): Value {
  const shape = shapeOf(member.parent.parent, values);
  return member.type === 'StaticBlock' || ('static' in member && member.static) ? shape : shape.instances();
}

function viewOf(object: Value, values: FileValues): Value {
  if (!(object instanceof SourceShape)) return values.anyObject;
  return object.kind === 'object'
    ? remember(values.views, object, () => new MethodReceiver(object, values.anyObject))
    : object;
}

/** Vue's options, and their like, have one `this` for all their functions, on which it puts those of `methods`. */
function methodsBeside(literal: NodeOf<'ObjectExpression'>): Node | undefined {
  const { parent } = literal;
  const isGroup = parent.type === 'Property' && /^(?:computed|watch)$/.test(keyOf(parent) ?? '');
  const { properties } = isGroup ? (parent.parent as typeof literal) : literal;
  const methods = properties.find((each) => each.type === 'Property' && keyOf(each) === 'methods');
  return methods?.type === 'Property' && methods.value.type === 'ObjectExpression'
    ? methods.value
    : undefined;
}

/** Are its methods called on something else, as a jQuery plugin's are in `methods[name].apply(this)`? */
function isBorrowedFrom(holder: Node, { file }: FileValues): boolean {
  if (holder.type !== 'VariableDeclarator' || holder.id.type !== 'Identifier') return false;
  const { name } = holder.id;
  return (file.scopes.at(holder.start).lookup(name)?.references ?? []).some(({ id }) => {
    const method = memberOf(id as Node);
    return method !== undefined && boundReceiverOf(method) !== undefined;
  });
}

/** What the methods of an object literal become methods of. */
function receiverInLiteral(literal: NodeOf<'ObjectExpression'>, values: FileValues): Value {
  const { parent } = wrapped(literal);
  if (parent.type === 'AssignmentExpression' && propertyNameOf(parent.left) === INSTANCE)
    return values.of(parent.left) ?? values.anyObject;
  const target = parent.type === 'CallExpression' ? parent.arguments[0] : undefined;
  if (target && propertyNameOf(target) === INSTANCE) return values.of(target) ?? values.anyObject;
  if (isBorrowedFrom(parent, values)) return values.anyObject;
  return viewOf(shapeOf(methodsBeside(literal) ?? literal, values), values);
}

/** The `that` of `function () {}.bind(that)`, or of a `call` or an `apply` in its place. */
function boundReceiverOf(node: Node): Node | undefined {
  const member = memberOf(node);
  return member && /^(?:bind|call|apply)$/.test(propertyNameOf(member) ?? '')
    ? callOf(member)?.arguments[0]
    : undefined;
}

function isConstructor(node: FunctionNode, values: FileValues): boolean {
  return (
    !node.async &&
    !node.generator &&
    (/^[A-Z]/.test(declaredNameOf(node)) || values.shapes.get(node)?.instance !== undefined)
  );
}

function receiverInFunction(node: FunctionNode, values: FileValues): Value {
  const { parent } = node;
  if (parent.type === 'MethodDefinition') return receiverInClass(parent, values);
  // TypeScript's `this` parameter says that it is something else.
  if (node.params[0]?.type === 'Identifier' && node.params[0].name === 'this') return undefined;
  const bound = boundReceiverOf(node);
  if (bound) return values.of(bound) ?? values.anyObject;
  const target =
    parent.type === 'AssignmentExpression' && parent.left.type === 'MemberExpression'
      ? parent.left
      : undefined;
  if (target && propertyNameOf(target.object) === INSTANCE)
    return values.of(target.object) ?? values.anyObject;
  if (parent.type !== 'Property' && isConstructor(node, values)) return shapeOf(node, values).instances();
  if (parent.type === 'Property')
    return receiverInLiteral(parent.parent as NodeOf<'ObjectExpression'>, values);
  return target ? viewOf(values.of(target.object), values) : values.anyObject;
}

function findReceiver(owner: Node, values: FileValues): Value {
  if (owner.type === 'Program') return isCommonJs(values.file) ? firstExportsOf(values) : undefined;
  if (owner.type === 'FunctionExpression' || owner.type === 'FunctionDeclaration')
    return receiverInFunction(owner, values);
  return owner.parent.type === 'ClassBody' ? receiverInClass(owner, values) : undefined;
}

/** What `this` is at a node. */
export const receiverAt = (node: Node, values: FileValues): Value =>
  values.once(ownerOf(node, values), findReceiver);

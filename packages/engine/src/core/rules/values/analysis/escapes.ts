// Follows a shape to where the program hands it, and opens it if code that is not understood may add to it.
import {
  isFunction,
  isMethod,
  isTypeWrapper,
  keyOf,
  propertyNameOf,
  type Node,
  type NodeOf,
} from '../../../syntax/nodes.ts';
import { Builtin, isBuiltin, WINDOW } from '../../../values/builtins.ts';
import { INSTANCE, RESULT } from '../../../values/shape.ts';
import { isCommonJs } from '../../file-kind.ts';
import { hasGlobalTopLevel } from '../../links/definitions.ts';
import { valueOf } from './evaluate.ts';
import type { FileValues } from './file-values.ts';
import { keyIn, operandOf } from './forms.ts';
import { calleeNameOf, COPIES, isUnderstood } from './inheritance.ts';
import { shapeOf } from './members.ts';
import { MODULE, replacementsOf } from './modules.ts';
import { ownerOf } from './receivers.ts';
import type { SourceShape } from './source-shape.ts';
import { GIVES_ITS_ARGUMENT } from './special-calls.ts';
import { heldBy } from './variables.ts';
import { ownShapeOf } from './writes.ts';

/** The built-ins that only look at what they are given. */
const READS_ONLY =
  /^(?:keys|values|entries|stringify|hasOwn|create|freeze|seal|log|info|warn|error|debug|dir|table)$/;

/** Any code may fill an object that it gets. Few add to a class or an instance, and those that do are found by name. */
function leak(shape: SourceShape): void {
  if (shape.kind === 'object') shape.open();
  else shape.expose();
  // Whoever gets a plain function may call it on an object of their own.
  if (shape.kind === 'function' && isFunction(shape.node)) shape.instance?.open();
}

function putIn(holder: SourceShape | undefined, key: string | undefined, shape: SourceShape): void {
  if (shape.kind === 'function' && /^[A-Z]/.test(key ?? '')) return shape.expose();
  // What a field starts with is often replaced by something richer.
  if (shape.kind !== 'object' || !holder || holder.kind === 'instance' || (shape.holder ?? holder) !== holder)
    leak(shape);
  else if (
    shape.node.type === 'ObjectExpression' &&
    shape.node.properties.length === 0 &&
    [...shape.keys()].length === 0
  )
    shape.open();
  else shape.holder = holder;
}

function storeInVariable(target: Node, shape: SourceShape, values: FileValues): void {
  const { file } = values;
  if (target.type === 'ObjectPattern' || target.type === 'ArrayPattern') return;
  const binding = target.type === 'Identifier' ? file.scopes.bindingOf(target) : undefined;
  if (target.type === 'Identifier' && target.name === 'exports') return shape.expose();
  if (!binding || heldBy(binding, values) !== shape || ('typeAnnotation' in target && target.typeAnnotation))
    return leak(shape);
  if (binding.scope.kind === 'program' && file.globals.exported.has(binding.name)) return leak(shape);
  shape.isGlobal ||= binding.scope.kind === 'program' && hasGlobalTopLevel(file) && !isCommonJs(file);
  if (binding.declarations[0].node.parent.parent.type === 'ExportNamedDeclaration') shape.expose();
}

function storeInMember(target: NodeOf<'MemberExpression'>, shape: SourceShape, values: FileValues): void {
  const owner = valueOf(target.object, values);
  const key = keyIn(target);
  const holder = ownShapeOf(owner);
  if (owner === MODULE || owner === WINDOW || (key === INSTANCE && holder)) shape.expose();
  else
    putIn(
      key !== undefined && holder?.get(key) === shape && owner === holder ? holder : undefined,
      key,
      shape,
    );
}

function isInConstructor(node: Node, shape: SourceShape, values: FileValues): boolean {
  const owner = ownerOf(node, values);
  return (
    owner === shape.node || (owner.parent.type === 'MethodDefinition' && owner.parent.kind === 'constructor')
  );
}

function passAsArgument(
  node: Node,
  call: NodeOf<'CallExpression' | 'NewExpression'>,
  shape: SourceShape,
  values: FileValues,
): void {
  const name = calleeNameOf(call);
  if (call.type === 'CallExpression') {
    const isReader = READS_ONLY.test(name) && valueOf(call.callee, values) instanceof Builtin;
    if (GIVES_ITS_ARGUMENT.has(valueOf(call.callee, values)) && call.arguments[0] === node)
      return followEscape(call, shape, values);
    if (isReader || (isUnderstood(call, values) && (call.arguments[0] === node || shape.kind !== 'object')))
      return;
  }
  leak(shape);
  const isSubject =
    call.arguments[0] === node && call.type === 'CallExpression' && !/^(?:bind|call|apply)$/.test(name);
  const isSetUp = isSubject && call.parent.type === 'ExpressionStatement';
  if (shape.kind === 'function') {
    if (isSetUp || (isSubject && COPIES.test(name))) shape.open();
    if (shape.isOpen) shape.instances().open();
  } else if (propertyNameOf(node) === INSTANCE || (isSubject && COPIES.test(name))) {
    shape.open();
  } else if (
    isSetUp &&
    (node.type !== 'ThisExpression'
      ? /proto/i.test(values.file.textOf(node))
      : isInConstructor(node, shape, values))
  ) {
    shape.open();
  }
}

function giveBack(from: Node, shape: SourceShape, values: FileValues): void {
  const owner = values.file.scopes.at(from.start).home.node;
  const isFactory =
    !isMethod(owner) && owner.parent.type !== 'AssignmentExpression' && owner.parent.type !== 'Property';
  const result = isFactory && isFunction(owner) ? shapeOf(owner, values).get(RESULT) : undefined;
  // A subclass may return more, and a function that has two results may be asked for a member of either.
  const isSoleResult = (isBuiltin(result, 'Promise') ? result.held : result) === shape;
  if (isSoleResult || replacementsOf(values.file).includes(from)) shape.expose();
  else leak(shape);
}

/** `node` is an expression that gives the shape, or the declaration that makes it. */
export function followEscape(node: Node, shape: SourceShape, values: FileValues): void {
  const { parent } = node;
  if (parent === node) return;
  if ('decorators' in node && node.decorators?.length && shape.kind === 'function') {
    shape.open();
    shape.instances().open();
  }
  // A prototype is taken out only to be added to, unless a variable keeps it in sight.
  const alias =
    parent.type === 'VariableDeclarator'
      ? parent.id
      : parent.type === 'AssignmentExpression' && parent.right === node
        ? parent.left
        : undefined;
  if (alias && propertyNameOf(node) === INSTANCE && valueOf(alias, values) !== shape) shape.open();
  if (operandOf(parent) === node && isTypeWrapper(parent)) return followEscape(parent, shape, values);
  switch (parent.type) {
    case 'VariableDeclarator':
      return storeInVariable(parent.id, shape, values);
    case 'AssignmentExpression':
      if (parent.right !== node) return;
      if (parent.left.type === 'MemberExpression') storeInMember(parent.left, shape, values);
      else storeInVariable(parent.left, shape, values);
      return followEscape(parent, shape, values);
    case 'Property':
      return parent.parent.type === 'ObjectExpression'
        ? putIn(shapeOf(parent.parent, values), keyOf(parent), shape)
        : undefined;
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node ? undefined : passAsArgument(node, parent, shape, values);
    case 'ReturnStatement':
      return giveBack(node, shape, values);
    case 'ArrowFunctionExpression':
      return giveBack(node, shape, values);
    case 'ExportSpecifier':
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
    case 'TSExportAssignment':
      return shape.expose();
    case 'SpreadElement':
    case 'MemberExpression':
    case 'UnaryExpression':
    case 'BinaryExpression':
    case 'ExpressionStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'IfStatement':
    case 'Program':
    case 'BlockStatement':
    case 'ClassDeclaration':
    case 'MethodDefinition':
      return;
    default:
      return leak(shape);
  }
}

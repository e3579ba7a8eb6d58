// The calls by which code copies members into an object, or sets what it inherits from.
import { isString, keyOf, propertyNameOf, type Node, type NodeOf } from '../../../syntax/nodes.ts';
import { INSTANCE } from '../../../values/shape.ts';
import { valueOf } from './evaluate.ts';
import type { FileValues } from './file-values.ts';
import { lastNameOf } from './names.ts';
import { SourceShape } from './source-shape.ts';
import { OBJECT_ASSIGN } from './special-calls.ts';
import { noteNames } from './supplies.ts';
import { give, ownShapeOf } from './writes.ts';

type Call = NodeOf<'CallExpression'>;

/** What libraries and helpers call a function that adds to its first argument. */
export const COPIES =
  /assign|extend|merge|mix|defaults|inherit|define|copy|augment|decorate|promisifyAll|^set$/i;

export const calleeNameOf = ({ callee }: Call | NodeOf<'NewExpression'>): string =>
  callee.type === 'Identifier' ? callee.name : (propertyNameOf(callee) ?? '');

function inherit(heir: Node, base: Node, isClass: boolean, values: FileValues): void {
  const shape = ownShapeOf(valueOf(heir, values));
  noteNames('extends', base, values);
  if (!shape) return noteNames('alters', heir, values);
  shape.inherit({ node: base, isClass: false });
  if (isClass || shape.kind === 'function') shape.instances().inherit({ node: base, isClass: true });
}

function copy(target: Node, source: Node, keepsValues: boolean, values: FileValues): void {
  const shape = ownShapeOf(valueOf(target, values));
  if (source.type !== 'ObjectExpression') {
    if (shape && keepsValues) {
      if (shape.kind === 'object') shape.overwrite();
      shape.inherit({ node: source, isClass: false });
    } else give(target, undefined, null, values);
    return;
  }
  for (const property of source.properties) {
    const isPlain = property.type === 'Property' && property.kind === 'init';
    give(
      target,
      property.type === 'Property' ? keyOf(property) : undefined,
      isPlain && keepsValues ? property.value : null,
      values,
    );
  }
}

/** `Base.call(this)` in a constructor. */
function noteSuperCall(call: Call, values: FileValues): void {
  const base = (call.callee as NodeOf<'MemberExpression'>).object;
  if (call.arguments[0]!.type !== 'ThisExpression' || !/^[A-Z]/.test(lastNameOf(base) ?? '')) return;
  const shape = valueOf(call.arguments[0]!, values);
  noteNames('extends', base, values);
  if (shape instanceof SourceShape) shape.inherit({ node: base, isClass: true });
}

/** Returns whether the call is one whose whole effect on its first argument is known. */
export function isUnderstood(call: Call, values: FileValues): boolean {
  const name = calleeNameOf(call);
  return name === 'assign'
    ? valueOf(call.callee, values) === OBJECT_ASSIGN
    : /^(?:inherits|setPrototypeOf|definePropert(?:y|ies))$/.test(name);
}

function noteCall(call: Call, values: FileValues): void {
  const [target, ...rest] = call.arguments as [Node, ...Node[]];
  const [second] = rest;
  const name = calleeNameOf(call);
  if (name === 'extend' && call.callee.type === 'MemberExpression')
    noteNames('extends', call.callee.object, values);
  if (!second) return;
  if (name === 'inherits' || name === 'setPrototypeOf') inherit(target, second, name === 'inherits', values);
  else if (name === 'defineProperty' || name === 'set') {
    if (name === 'defineProperty' || rest.length > 1)
      give(target, isString(second) ? second.value : undefined, null, values);
  } else if (target.type !== 'Literal' || target.raw === 'true') {
    // jQuery's `extend(true, target, …)` copies deeply.
    const [into, ...sources] = target.type === 'Literal' ? rest : call.arguments;
    for (const source of sources)
      copy(into!, source, name === 'assign' || propertyNameOf(into!) === INSTANCE, values);
  }
}

export function noteInheritance(values: FileValues): void {
  const { nodes } = values.file.tree;
  for (const type of ['ClassDeclaration', 'ClassExpression'] as const) {
    for (const { superClass } of nodes.ofType(type)) {
      const bases = superClass?.type === 'CallExpression' ? superClass.arguments : [superClass];
      for (const base of bases) if (base) noteNames('extends', base, values);
    }
  }
  for (const call of nodes.ofType('CallExpression')) {
    const [first] = call.arguments;
    if (!first) continue;
    const name = calleeNameOf(call);
    if (name === 'call' || name === 'apply') {
      if (call.callee.type === 'MemberExpression') noteSuperCall(call, values);
    } else if (name === '__defineGetter__' && call.callee.type === 'MemberExpression') {
      give(call.callee.object, isString(first) ? first.value : undefined, null, values);
    } else if (name === 'create') {
      if (propertyNameOf(first) === INSTANCE) noteNames('extends', first, values);
    } else if (
      name === 'setPrototypeOf' ||
      ((call.arguments.length > 1 || name === 'extend') && COPIES.test(name))
    ) {
      noteCall(call, values);
    } else if (propertyNameOf(first) === INSTANCE) {
      noteNames('alters', first, values);
    }
  }
}

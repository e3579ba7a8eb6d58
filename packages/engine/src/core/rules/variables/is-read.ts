// What counts as a use to ESLint, which is stricter than JSHint about code that only feeds a variable.
import { contains } from '../../base/ranges.ts';
import { kindOf, type Binding, type Reference } from '../../scope/model.ts';
import { closest, isForEach, isFunction, isLoop, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { LOGICAL_ASSIGNMENTS } from '../flow/expression-tracer.ts';
import { isDiscarded } from './usage.ts';

/** `for (key in object) return true` asks whether there is any key. */
export function probesKeys(target: Node): boolean {
  const loop = target.parent.type === 'VariableDeclarator' ? target.parent.parent.parent : target.parent;
  if (!isForEach(loop) || !contains(loop.left, target.start)) return false;
  return (loop.body.type === 'BlockStatement' ? loop.body.body[0] : loop.body)?.type === 'ReturnStatement';
}

const isUpdate = (node: Node): boolean =>
  isDiscarded(node) &&
  node.parent.type !== 'ForStatement' &&
  !(node.type === 'AssignmentExpression' && LOGICAL_ASSIGNMENTS.has(node.operator));

function readsAsItWrites(id: Node): boolean {
  const { parent } = patternRootOf(id);
  if (isForEach(parent)) return probesKeys(id);
  return !(parent.type === 'AssignmentExpression' && parent.operator === '=') && !isUpdate(parent);
}

/** In `count = count + 1` the value that is read goes nowhere else, unless the statement can run again. */
function recomputedValueOf({ id, scope }: Reference, binding: Binding): Node | undefined {
  const { parent } = id;
  if (parent.type !== 'AssignmentExpression' || !isUpdate(parent) || scope.home !== binding.scope.home)
    return undefined;
  const around = closest(parent, (node): node is Node => isLoop(node) || isFunction(node));
  return around && isLoop(around) ? undefined : parent.right;
}

/** A function in that value may be handed to something that calls it. */
function staysIn(value: Node, { scope }: Reference): boolean {
  if (scope.home.start < value.start) return true;
  const taker = closest(scope.home.node, (node): node is Node =>
    /^(?:Assignment|Call|New|TaggedTemplate|Yield)Expression$|Statement$|Declaration$/.test(node.type),
  );
  return !taker || taker.start < value.start;
}

const isInOwnBody = ({ id }: Reference, { declarations }: Binding): boolean =>
  declarations.some(({ node, kind, id: name }) => {
    if (kind === 'param' || kind === 'exception' || kind === 'import') return false;
    if (node.type !== 'VariableDeclarator') return contains(node, id.start) && id.start > name.start;
    return node.init !== null && isFunction(node.init) && contains(node.init, id.start);
  });

/** The references through which the binding's value or type is put to use. */
export function readsOf(binding: Binding): Reference[] {
  let recomputed: Node | undefined;
  return binding.references.filter((reference) => {
    const { id, isWrite } = reference;
    const isInValue = recomputed !== undefined && contains(recomputed, id.start);
    if (isWrite && !isInValue) recomputed = recomputedValueOf(reference, binding);
    if (isInOwnBody(reference, binding) || (isInValue && staysIn(recomputed!, reference))) return false;
    return !isWrite || readsAsItWrites(id as Node);
  });
}

/** Does the reference only borrow a value's type, as `typeof name` does? */
export function takesOnlyType({ id }: Reference, binding: Binding): boolean {
  let node = id as Node;
  while (node.parent.type === 'TSQualifiedName') node = node.parent;
  return kindOf(binding) !== 'import' && node.parent.type === 'TSTypeQuery';
}

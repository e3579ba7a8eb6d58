import type { Range } from '../../base/ranges.ts';
import type { Binding, Reference } from '../../scope/model.ts';
import { isForEach, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';

const isInField = (node: Node, within: Range): boolean => {
  for (; node.start >= within.start && node.type !== 'Program'; node = node.parent) {
    const { parent } = node;
    const isField = parent.type === 'PropertyDefinition' || parent.type === 'AccessorProperty';
    if (isField && parent.value === node && !parent.static) return true;
  }
  return false;
};

/** Does it run later than the code around it: in a function, in an instance field, or as an export? */
export function isDeferred({ id, scope }: Reference, binding: Binding): boolean {
  if (scope.home !== binding.scope.home || id.parent.type === 'ExportSpecifier') return true;
  return scope.kind === 'class' && isInField(id as Node, scope);
}

/** The expression that is evaluated before the name gets its value. */
export function initializerOf(node: Node): Range | null {
  if (node.type === 'ClassDeclaration') return node.superClass;
  if (node.type !== 'VariableDeclarator') return null;
  const loop = node.parent.parent;
  return isForEach(loop) && loop.left === node.parent ? loop.right : node.init;
}

/** In `{ a = a }` and `({ a } = a)` the default runs before `a` is bound. */
export function defaultsAround(id: Node): Range[] {
  const defaults: Range[] = [];
  const root = patternRootOf(id);
  for (let node = id; node !== root; node = node.parent) {
    if (node.parent.type === 'AssignmentPattern') defaults.push(node.parent.right);
  }
  return defaults;
}

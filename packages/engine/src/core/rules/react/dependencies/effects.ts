// Mistakes in a hook's callback that no dependency list can mend.
import type { Binding } from '../../../scope/model.ts';
import {
  closest,
  isFunction,
  memberOf,
  propertyNameOf,
  type FunctionNode,
  type Node,
} from '../../../syntax/nodes.ts';
import { patternRootOf } from '../../../syntax/patterns.ts';
import type { LintedFile } from '../../linted-file.ts';
import { sourceOf, type Capture } from './captures.ts';

function currentOf(id: Capture['id']): Node | undefined {
  const member = memberOf(id as Node);
  return member && !member.computed && propertyNameOf(member) === 'current' ? member : undefined;
}

/** React sets the refs of elements. One that the code sets is its own affair. */
const isSetByCode = ({ references }: Binding): boolean =>
  references.some(({ id }) => {
    const member = currentOf(id);
    return member?.parent.type === 'AssignmentExpression' && member.parent.left === member;
  });

function isInCleanup(node: Node, effect: FunctionNode): boolean {
  let outermost: Node | undefined;
  for (let outer = closest(node, isFunction)!; outer !== effect; outer = closest(outer, isFunction)!)
    outermost = outer;
  return outermost?.parent.type === 'ReturnStatement';
}

export function checkCleanup(
  effect: FunctionNode,
  captures: readonly Capture[],
  file: LintedFile<'W524'>,
): void {
  const lastReads = new Map<Binding, Node>();
  for (const { id, binding } of captures) {
    const member = currentOf(id);
    if (member && isInCleanup(member, effect)) lastReads.set(binding, member);
  }
  for (const [binding, member] of lastReads)
    if (!isSetByCode(binding))
      file.report('W524', (member as Node & { property: Node }).property, { a: binding.name });
}

/** Returns whether there are any. */
export function checkAssignments(captures: readonly Capture[], file: LintedFile<'W525'>): boolean {
  const reported = new Set<Binding>();
  for (const { id, binding, isWrite } of captures) {
    const { parent } = patternRootOf(id as Node);
    if (!isWrite || !('right' in parent) || reported.has(binding)) continue;
    reported.add(binding);
    file.report('W525', parent.right, { a: id.name });
  }
  return reported.size > 0;
}

/** A state's setter that the effect uses as it runs, and not in a callback. */
export const setterIn = (effect: FunctionNode, captures: readonly Capture[]): string | undefined =>
  captures.find(({ binding, scope }) => scope.home.node === effect && sourceOf(binding) === 'useState[1]')?.id
    .name;

import { isFunction, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { isGlobalMember } from './globals.ts';
import { staticKeyOf } from './names.ts';

function isArgument(node: Node, index: number, owner: string, method: string, file: LintedFile): boolean {
  const { parent } = node;
  if (parent.type !== 'CallExpression' || parent.arguments[index] !== node) return false;
  return isGlobalMember(parent.callee, owner, method, file);
}

/** Is the object literal handed to `Object.defineProperty` or one of its like? */
function isDescriptor(object: Node, file: LintedFile): boolean {
  const { parent } = object;
  if (parent.type !== 'Property')
    return ['Object', 'Reflect'].some((owner) => isArgument(object, 2, owner, 'defineProperty', file));
  return ['defineProperties', 'create'].some((method) =>
    isArgument(parent.parent, 1, 'Object', method, file),
  );
}

export interface Accessor {
  kind: 'get' | 'set';
  node: FunctionNode;
}

/** The getters and setters: by their syntax, or as part of a property descriptor. */
export const accessorsOf = perFile((file: LintedFile): Accessor[] => {
  const accessors: Accessor[] = [];
  for (const type of ['Property', 'MethodDefinition'] as const) {
    for (const member of file.tree.nodes.ofType(type)) {
      const { value: node } = member;
      if (member.kind === 'method' || !isFunction(node)) continue;
      const isPlain = member.kind === 'init';
      const kind = isPlain ? staticKeyOf(member) : member.kind;
      if ((kind === 'get' || kind === 'set') && (!isPlain || isDescriptor(member.parent, file)))
        accessors.push({ kind, node });
    }
  }
  return accessors;
});

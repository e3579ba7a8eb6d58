import { contains } from '../base/ranges.ts';
import { closest, type Node } from '../syntax/nodes.ts';
import { patternRootOf } from '../syntax/patterns.ts';
import { Meaning, type Binding, type Reference } from './model.ts';

/** The part of the program in which a type parameter, or the key of a mapped type, has its name. */
function reachOf(declared: Node): Node {
  const { parent } = declared;
  if (parent.type === 'TSMappedType') return parent;
  if (parent.type !== 'TSTypeParameter') return patternRootOf(declared).parent;
  let owner = parent.parent;
  if (owner.type !== 'TSInferType') return owner.parent;
  const isCondition = (node: Node): boolean =>
    node.parent.type === 'TSConditionalType' && node.parent.extendsType === node;
  while (owner.type !== 'Program' && !isCondition(owner)) owner = owner.parent;
  return owner.parent.type === 'TSConditionalType' ? owner.parent.trueType : owner;
}

/**
 * The names that only types can see: type parameters, and the parameters of signatures. No rule judges them,
 * so they get no scopes. They matter only where one hides a binding, which is then not used.
 */
export class TypeLocals {
  /** For each name, where it is given that meaning. */
  private readonly reaches = new Map<string, Map<Node, number>>();

  add(id: Node & { name: string }, meaning: number): void {
    let reaches = this.reaches.get(id.name);
    if (!reaches) this.reaches.set(id.name, (reaches = new Map<Node, number>()));
    const reach = reachOf(id);
    reaches.set(reach, meaning | (reaches.get(reach) ?? 0));
  }

  /** Is it the name of a type parameter, or of a mapped type's key? */
  declares(id: Node & { name: string }): boolean {
    const reaches = this.reaches.get(id.name);
    return (
      reaches !== undefined &&
      closest(id, (node): node is Node => Boolean((reaches.get(node) ?? 0) & Meaning.type)) !== undefined
    );
  }

  hides({ scope }: Binding, { id, meanings }: Reference): boolean {
    const reaches = meanings === Meaning.namespace ? undefined : this.reaches.get(id.name);
    for (
      let node = id as Node;
      reaches && node.type !== 'Program' && contains(scope, node.start);
      node = node.parent
    ) {
      if (node === scope.node) break;
      if ((reaches.get(node) ?? 0) & meanings) return true;
    }
    return false;
  }
}

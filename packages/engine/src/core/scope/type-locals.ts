import { remember } from '../base/memo.ts';
import { contains } from '../base/ranges.ts';
import type { Node } from '../syntax/nodes.ts';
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

export interface TypeLocal {
  id: Node & { name: string };
  reach: Node;
  meaning: number;
}

/**
 * The names that only types can see: type parameters, and the parameters of signatures. Few rules judge them,
 * so they get no scopes. Most of all they matter where one hides a binding, which is then not used.
 */
export class TypeLocals {
  readonly all: TypeLocal[] = [];
  /** For each name, the nodes in which it is declared. */
  private readonly reaches = new Map<string, Map<Node, TypeLocal[]>>();

  add(id: TypeLocal['id'], meaning: number): void {
    const local = { id, reach: reachOf(id), meaning };
    const reaches = remember(this.reaches, id.name, () => new Map<Node, TypeLocal[]>());
    remember(reaches, local.reach, () => []).push(local);
    this.all.push(local);
  }

  /** The nearest one of a name that holds around a node. */
  around(node: Node, name: string, meanings: number = Meaning.any): TypeLocal | undefined {
    const reaches = this.reaches.get(name);
    for (let outer = node; reaches && outer.type !== 'Program';) {
      outer = outer.parent;
      const local = reaches.get(outer)?.find(({ meaning }) => meaning & meanings);
      if (local) return local;
    }
    return undefined;
  }

  /** Is it the name of a type parameter, or of a mapped type's key? */
  declares(id: TypeLocal['id']): boolean {
    return this.around(id, id.name, Meaning.type) !== undefined;
  }

  hides({ scope }: Binding, { id, meanings }: Reference): boolean {
    const reach = this.around(id as Node, id.name, meanings)?.reach;
    return reach !== undefined && reach !== scope.node && contains(scope, reach.start);
  }
}

import { lastAtMost, lastStartingBy, type Range } from '../base/ranges.ts';
import type { FunctionNode, Node } from '../syntax/nodes.ts';
import { DEEP, DeepIndex } from './deep-index.ts';
import type { Binding, Reference, Scope } from './model.ts';
import { TypeLocals } from './type-locals.ts';

const NO_USES: readonly Reference[] = [];

/** A program's scopes, bindings and references, each list in source order. */
export class Scopes {
  readonly all: Scope[] = [];
  readonly bindings: Binding[] = [];
  readonly references: Reference[] = [];

  /** The references that no declaration in the program answers. */
  readonly unresolved: Reference[] = [];

  readonly typeLocals = new TypeLocals();
  private byName: Map<string, Reference[]> | undefined = undefined;
  private index: DeepIndex | undefined = undefined;

  get program(): Scope {
    return this.all[0]!;
  }

  /** `unresolved` by name, in the order in which the names first occur. */
  get unresolvedByName(): ReadonlyMap<string, readonly Reference[]> {
    if (this.byName) return this.byName;
    const byName = new Map<string, Reference[]>();
    for (const reference of this.unresolved) {
      const namesakes = byName.get(reference.id.name);
      if (namesakes) namesakes.push(reference);
      else byName.set(reference.id.name, [reference]);
    }
    return (this.byName = byName);
  }

  /** The uses of a global. */
  usesOf(name: string): readonly Reference[] {
    return this.unresolvedByName.get(name) ?? NO_USES;
  }

  /** To be called once all names are declared. */
  indexIfDeep(): void {
    const deep = this.all.filter(({ depth }) => depth > DEEP);
    if (deep.length > 0) this.index = new DeepIndex(this.all);
    for (const scope of deep) scope.finder = this.index;
  }

  /** The innermost scope at an offset. */
  at(offset: number): Scope {
    if (this.index) return this.index.scopeAt(offset) ?? this.program;
    let scope = this.all[Math.max(0, lastStartingBy(this.all, offset))]!;
    while (offset >= scope.end && scope.parent) scope = scope.parent;
    return scope;
  }

  /** The scope of a function's parameters and body. */
  of(node: FunctionNode): Scope {
    let scope = this.at(node.start);
    while (scope.node !== node) scope = scope.parent!;
    return scope;
  }

  /** The scope that a node stands in, as against one that it opens. */
  around(node: Node): Scope {
    let scope = this.at(node.start);
    while (scope.parent && scope.node.start >= node.start && scope.node.end <= node.end) scope = scope.parent;
    return scope;
  }

  referencesIn({ start, end }: Range): Reference[] {
    const indexAt = (offset: number): number =>
      lastAtMost(this.references, offset - 1, ({ id }) => id.start) + 1;
    return this.references.slice(indexAt(start), indexAt(end));
  }

  /** The binding that an identifier declares or uses. */
  bindingOf({ name, start }: Reference['id']): Binding | undefined {
    return this.at(start).lookup(name);
  }
}

import type { Range } from '../base/ranges.ts';
import type { Identifier, Node } from '../syntax/nodes.ts';

export type DeclarationKind =
  | 'var'
  | 'let'
  | 'const'
  | 'class'
  | 'import'
  | 'function'
  | 'generator function'
  | 'async function'
  | 'async generator function'
  | 'param'
  | 'exception'
  /** An interface or a type alias. */
  | 'type'
  /** An enum, its members, or a namespace. */
  | 'namespace';

export interface Declaration {
  id: Identifier;
  kind: DeclarationKind;
  /** The declarator, function, class or clause that declares it. */
  node: Node;
  /** Where it is written, which for a `var` need not be where it is bound. */
  scope: Scope;
}

export interface Binding {
  name: string;
  scope: Scope;
  /** In source order. */
  declarations: [Declaration, ...Declaration[]];
  /** In source order. */
  references: Reference[];
  /** The `Meaning`s that it can have. */
  meanings: number;
}

/** TypeScript keeps the names of values, of types and of namespaces apart. */
export const Meaning = { value: 1, type: 2, namespace: 4, any: 7 } as const;

export interface Reference {
  id: Pick<Identifier, 'name' | 'start' | 'end' | 'parent'>;
  scope: Scope;
  /** Undefined for a global that the program does not declare. */
  binding: Binding | undefined;
  isWrite: boolean;
  /** It stands in a type, or in what is only declared, so it is never evaluated. */
  isInType: boolean;
  meanings: number;
}

/** A `function` scope holds the parameters and the body; a `name` scope a function expression's own name. */
export type ScopeKind = 'program' | 'function' | 'namespace' | 'block' | 'class' | 'name';

/** Beyond any text, and still a small integer to the JavaScript engine. */
const PAST_THE_END = 2 ** 30 - 1;

export interface NameFinder {
  lookup(name: string, from: Scope): Binding | undefined;
}

export class Scope implements Range {
  readonly start: number;
  readonly end: number;
  /** The nearest scope that binds `var`. */
  readonly home: Scope;
  /** The nearest scope with its own `arguments`, which an arrow function's is not. */
  readonly owner: Scope;
  readonly depth: number;
  /** It is part of a `declare`, or of a .d.ts file. */
  isAmbient: boolean;
  /** By a directive or a class; the options can make more code strict. */
  isStrict: boolean;
  bindings: Map<string, Binding> | undefined = undefined;
  /** Set in very deep scopes. */
  finder: NameFinder | undefined = undefined;

  constructor(
    readonly kind: ScopeKind,
    readonly node: Node,
    readonly parent: Scope | undefined,
    start = node.start,
  ) {
    this.start = start;
    this.end = parent ? node.end : PAST_THE_END;
    this.home = parent && kind !== 'function' && kind !== 'namespace' ? parent.home : this;
    this.isStrict = kind === 'class' || (parent?.isStrict ?? false);
    this.owner = this.home === this && node.type !== 'ArrowFunctionExpression' ? this : parent!.owner;
    this.depth = parent ? parent.depth + 1 : 0;
    this.isAmbient = parent?.isAmbient ?? false;
  }

  /** The binding that `name` means here. */
  lookup(name: string): Binding | undefined {
    if (this.finder) return this.finder.lookup(name, this);
    let binding = this.bindings?.get(name);
    for (let scope = this.parent; scope && !binding; scope = scope.parent)
      binding = scope.bindings?.get(name);
    return binding;
  }
}

/** Is it a class, or anywhere inside one? */
export function isInClass(scope: Scope): boolean {
  while (scope.parent && scope.kind !== 'class') scope = scope.parent;
  return scope.kind === 'class';
}

export const kindOf = (binding: Binding): DeclarationKind => binding.declarations[0].kind;

export const isLexical = (kind: DeclarationKind): boolean =>
  kind === 'let' || kind === 'const' || kind === 'class';

// What the checks on values ask of other files, and what those tell. All of it is plain JSON.
import type { Arguments, Arity } from './arity.ts';

/** The way to a value of another file: a specifier, an export, and the keys that lead on from there. */
export type ValuePath = readonly string[];

/** How a function can be invoked. A `declaration` is a class or function that only TypeScript knows of. */
export type FunctionForm = 'function' | 'class' | 'arrow' | 'method' | 'generator' | 'declaration';

export interface Signature {
  form: FunctionForm;
  isAsync?: true | undefined;
  /** With `new`, it may give something else than its instance. */
  returnsOther?: true | undefined;
  /** The last parameter that it calls or reads from before it can return. */
  needs?: [index: number, name: string] | undefined;
}

/**
 * What happens where a member is missing: the code throws, goes on with `undefined`, expects that, or adds it. With
 * `doubts`, there are signs that the value is more than it seems.
 */
export type Access = 'throws' | 'reads' | 'tests' | 'writes' | 'doubts';

/** What code does with a value. */
export type Use =
  | { kind: 'member'; name: string; access: Access }
  | { kind: 'call' | 'new' | 'iterate' }
  | { kind: 'arguments'; given: number; isAwaited?: true | undefined }
  | ({ kind: 'arity' } & Arguments)
  /** As what it will resolve to; with `name`, by reading that member. */
  | { kind: 'resolved'; name?: string }
  /** As a function that gives its result at once. */
  | { kind: 'synchronous' };

/** A member that a value lacks, unless the project supplies it in some way that the value does not show. */
export interface Gap {
  name: string;
  /** The names that the value's shape goes by, or its built-in type. */
  owners: string[];
  /** Those of its bases. */
  ancestors?: string[];
  isBuiltin?: true | undefined;
  /** Whose word it takes: all who have such a member, those who assign it, or only those who do so to an owner. */
  suppliers: 'setters' | 'all' | 'patches';
  /** It is a near miss of a member that the value has. */
  isTypo?: true | undefined;
}

/** A shape of the asking file, cut down to what a question about one inherited member needs. */
export interface Heir {
  kind: ShapeKind;
  name: string;
  isOpen?: true | undefined;
  isShared?: true | undefined;
  /** Its own members that the asked one resembles. */
  names: string[];
}

export type ShapeKind = 'object' | 'instance' | 'function' | 'builtin';

/** A built-in type, an index into `shapes`, a way into another file, or a promise of one of these. Null is unknown. */
export type StoredValue = string | number | ValuePath | { promises: StoredValue } | null;

export interface StoredShape {
  kind: ShapeKind;
  name: string;
  line: number;
  isOpen?: true | undefined;
  signature?: Signature | undefined;
  arity?: Arity | undefined;
  bases?: StoredValue[] | undefined;
  /** Its members' names, with a space between each two, and their values in that order. */
  keys?: string | undefined;
  values?: StoredValue[] | undefined;
}

/**
 * The ways in which a file can supply members to what it does not own.
 * - `sets`: the members that it assigns to unknown objects; and with the object's name, as `Array.first`.
 * - `gives`: every name that it may make a member of anything.
 * - `extends`: the names of what it inherits from, or hands to other code.
 * - `alters`: the names of what it copies into, or writes to by a computed key.
 */
export type Supply = 'sets' | 'gives' | 'extends' | 'alters';

export interface ValueSummary {
  shapes: StoredShape[];
  /** By name. `module.exports` is `=`. */
  exports: [name: string, value: StoredValue][];
  /** What it adds to the global scope, under `scripts`. */
  globals?: [name: string, value: StoredValue][];
  /** Each name has a space on either side. */
  supplies: Record<Supply, string>;
}

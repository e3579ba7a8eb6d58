// What a value can be known to be. Shapes come from a file's tree, from a summary, or from the table of built-ins.
import type { Arity } from '../base/arity.ts';
import { stemOf } from '../base/stem.ts';
import type { ShapeKind, Signature, ValuePath } from '../base/value-summary.ts';

/** Calling, awaiting, iterating and `new` are treated as members with these keys, so that one step serves for all. */
export const RESULT = '()';
export const AWAITED = '(await)';
export const ITEM = '(item)';
export const NEW = '(new)';
export const INSTANCE = 'prototype';
/** Stands for all members whose keys are computed, such as `[Symbol.iterator]`. */
export const COMPUTED = '(computed)';

/** In a path, in place of an export's name: what `require` gives, and the namespace of `import *`. */
export const REQUIRED = '=';
export const NAMESPACE = '*';
/** In a path, in place of a specifier: the scope that `scripts` share. */
export const GLOBAL_SCOPE = '';

export interface Shape {
  /** A class's prototype and all its instances are one `instance`. */
  readonly kind: ShapeKind;
  /** As it is declared, or empty. Of a built-in, its type. */
  readonly name: string;
  /** It may have members that no file names. */
  readonly isOpen: boolean;
  /** It may be copied into any other object of the project, whose members it then has too. */
  readonly isShared: boolean;
  /** Where its other members come from. An unknown base may give any. */
  readonly bases: readonly Value[];
  readonly signature: Signature | undefined;
  /** Absent where it takes anything. */
  readonly arity?: Arity | undefined;
  /** These three leave the bases aside. */
  has(key: string): boolean;
  get(key: string): Value;
  keys(): Iterable<string>;
}

/** A longer path is given up, which keeps the work for a chain of calls linear. */
const LONGEST_PATH = 10;

/** A value that only another file can tell. Equal paths from one start are one object. */
export class Foreign {
  private next: Map<string, Foreign> | undefined = undefined;

  constructor(
    readonly path: ValuePath,
    /** The file that the specifier stands in, if that is not the one being linted. */
    readonly importer?: string,
  ) {}

  /** What its own file may call it. An import can give a module's one export any name, so that goes by the file's. */
  get name(): string {
    const last = this.path.findLast((key) => key !== INSTANCE && !key.startsWith('('))!;
    return last === REQUIRED || last === 'default' ? stemOf(this.path[0]!) : last;
  }

  at(key: string): Foreign | undefined {
    if (this.path.length === LONGEST_PATH) return undefined;
    let next = this.next?.get(key);
    if (!next) (this.next ??= new Map()).set(key, (next = new Foreign([...this.path, key], this.importer)));
    return next;
  }
}

/** Undefined is unknown, and nothing is said of the unknown. */
export type Value = Shape | Foreign | undefined;

/** What lies around a value: one file, or a project. */
export interface World {
  /** A file by itself can only give it back. */
  resolve(value: Foreign): Value;
  /** Such as `line 3` or `store.js:3`. */
  placeOf(shape: Shape): string | undefined;
  /** What other code may call it. */
  namesOf(shape: Shape): string[];
}

export const resolved = (value: Value, world: World): Value =>
  value instanceof Foreign ? world.resolve(value) : value;

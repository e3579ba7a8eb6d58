// `npm run builtins` writes the table. A type's line is its base, then its members: `name`, `name:Type`, `name()` or
// `name():Type`. A type may hold another, as `Promise<Response>` does. The type `global` has the global variables.
import { remember } from '../base/memo.ts';
import type { Signature } from '../base/value-summary.ts';
import table from './builtins.json';
import { AWAITED, ITEM, RESULT, type Shape, type Value } from './shape.ts';

const LINES: Record<string, string | undefined> = table;

/** Their types, by specifier. */
const NODE_MODULES = new Map(
  Object.keys(LINES)
    .filter((type) => type.startsWith('node:'))
    .flatMap(
      (type) =>
        [
          [type, type],
          [type.slice('node:'.length), type],
        ] as const,
    ),
);

/** The key under which a type holds another value. */
const HELD_AS: Record<string, string | undefined> = { Promise: AWAITED, Array: ITEM, Function: RESULT };
/** Unlike Node's, the methods of these refuse `new`. */
const HAS_NATIVE_METHODS = /^(?:Math|JSON|(?:Array|Date|Number|Object|Promise|String)Constructor)$/;
const METHOD: Signature = { form: 'method' };

interface Members {
  /** What follows each name in the table. */
  suffixes: Map<string, string>;
  values: Map<string, Builtin | undefined>;
}

const membersByType = new Map<string, Members>();
const byType = new Map<string, Builtin>();

function membersOf(type: string): Members {
  let members = membersByType.get(type);
  if (members) return members;
  const [base, ...words] = (LINES[type] ?? '').split(' ');
  const suffixes = new Map(base ? membersOf(base).suffixes : []);
  // An inherited method that gives its own type gives `this`, as `on` does.
  for (const [key, suffix] of suffixes)
    if (suffix === `${RESULT}:${base}`) suffixes.set(key, `${RESULT}:${type}`);
  for (const word of words) {
    const end = word.startsWith(RESULT) ? RESULT.length : word.search(/[(:]|$/);
    suffixes.set(word.slice(0, end), word.slice(end));
  }
  membersByType.set(type, (members = { suffixes, values: new Map() }));
  return members;
}

export class Builtin implements Shape {
  readonly kind = 'builtin';
  readonly isOpen = false;
  readonly isShared = false;
  readonly bases = [];

  constructor(
    readonly name: string,
    /** What a promise resolves to, an array's items, or a function's result. */
    readonly held?: Value,
    /** Of a promise: the function that returns it. */
    readonly source?: Shape,
    readonly signature: Signature | undefined = undefined,
  ) {}

  has(key: string): boolean {
    return membersOf(this.name).suffixes.has(key) || key === HELD_AS[this.name];
  }

  get(key: string): Value {
    if (key === HELD_AS[this.name]) return this.held;
    const { suffixes, values } = membersOf(this.name);
    return values.get(key) ?? remember(values, key, () => this.decode(suffixes.get(key) ?? ''));
  }

  keys(): Iterable<string> {
    return membersOf(this.name).suffixes.keys();
  }

  private decode(suffix: string): Builtin | undefined {
    const type = suffix.includes(':') ? builtin(suffix.slice(suffix.indexOf(':') + 1)) : undefined;
    if (!suffix.startsWith(RESULT)) return type;
    return new Builtin('Function', type, undefined, HAS_NATIVE_METHODS.test(this.name) ? METHOD : undefined);
  }
}

/** The one value of a type, such as `String` or `Array<String>`. */
export function builtin(type: string): Builtin {
  return remember(byType, type, () => {
    const [name, held] = type.split(/[<>]/);
    return new Builtin(name!, held === undefined ? undefined : builtin(held));
  });
}

export const ARRAY = builtin('Array');
export const BOOLEAN = builtin('Boolean');
export const FUNCTION = builtin('Function');
export const NUMBER = builtin('Number');
export const OBJECT = builtin('Object');
export const PROMISE = builtin('Promise');
export const STRING = builtin('String');
export const WINDOW = builtin('window');
/** What a function gives that returns nothing. */
export const NOTHING = builtin('undefined');
export const GLOBALS = builtin('global');

export const isBuiltin = (value: Value, type: string): value is Builtin =>
  value instanceof Builtin && value.name === type;

export const promiseOf = (value: Value, source?: Shape): Builtin => new Builtin('Promise', value, source);

/** One of Node's modules, with or without `node:`. */
export function nodeModule(specifier: string): Builtin | undefined {
  const type = NODE_MODULES.get(specifier);
  return type === undefined ? undefined : builtin(type);
}

/** What is known of a value that is one or the other. */
export function join(one: Value, other: Value): Value {
  if (one === other) return one;
  const isAlike = one instanceof Builtin && isBuiltin(other, one.name) && one.name !== 'Function';
  return isAlike ? builtin(one.name) : undefined;
}

export function isMemberOfAnyBuiltin(name: string): boolean {
  const pattern = new RegExp(` ${name.replaceAll('$', '\\$')}(?![\\w$])`);
  return Object.values(LINES).some((line) => pattern.test(line!));
}

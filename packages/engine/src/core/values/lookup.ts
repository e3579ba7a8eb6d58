// Finds a member in a value or in what it inherits from.
import { Builtin, FUNCTION, isBuiltin, OBJECT, promiseOf } from './builtins.ts';
import {
  AWAITED,
  Foreign,
  INSTANCE,
  NEW,
  resolved,
  RESULT,
  type Shape,
  type Value,
  type World,
} from './shape.ts';

/** A longer line of bases counts as unknown, so that each look-up takes a bounded time. */
const MOST_ANCESTORS = 100;

export interface Ancestry {
  /** The shape itself and its bases, nearest first. */
  shapes: Shape[];
  /** The bases that this world cannot see into. */
  foreign: Foreign[];
  isOpen: boolean;
}

export const isCallable = (shape: Shape): boolean =>
  shape.kind === 'function' || (shape.kind === 'builtin' && shape.has('apply') && shape.has('bind'));

export function ancestryOf(shape: Shape, world: World): Ancestry {
  const ancestry: Ancestry = { shapes: [shape], foreign: [], isOpen: false };
  const { shapes, foreign } = ancestry;
  for (const each of shapes) {
    ancestry.isOpen ||= each.isOpen;
    for (const given of each.bases) {
      const base = shapes.length + foreign.length < MOST_ANCESTORS ? resolved(given, world) : undefined;
      if (!base) ancestry.isOpen = true;
      else if (base instanceof Foreign) foreign.push(base);
      else if (!shapes.includes(base)) shapes.push(base);
    }
  }
  return ancestry;
}

/** Does every value of its kind have the member? `should` is what Chai and should.js add to all. */
export const isUniversal = (shape: Shape, key: string): boolean =>
  OBJECT.has(key) ||
  key.startsWith('__') ||
  key === 'should' ||
  (shape.kind === 'function' && FUNCTION.has(key));

function awaited(shape: Shape, world: World): Value {
  if (shape instanceof Builtin) return shape.name === 'Promise' ? resolved(shape.held, world) : shape;
  const { shapes, foreign, isOpen } = ancestryOf(shape, world);
  return isOpen || foreign.length > 0 || shapes.some((each) => each.has('then')) ? undefined : shape;
}

function resultOf(callee: Shape, world: World): Value {
  const result = resolved(callee.get(RESULT), world);
  return callee.kind === 'function' && isBuiltin(result, 'Promise') ? promiseOf(result.held, callee) : result;
}

function inherited(shape: Shape, key: string, world: World): Value {
  if (shape.kind === 'function' && (key === 'call' || key === 'apply'))
    return new Builtin('Function', resultOf(shape, world));
  if (shape.bases.length === 0) return undefined;
  const { shapes, foreign } = ancestryOf(shape, world);
  const owner = shapes.find((each) => each.has(key));
  // A built-in's method may give an instance of the subclass.
  if (owner) return owner instanceof Builtin ? undefined : resolved(owner.get(key), world);
  return foreign.length === 1 ? foreign[0]!.at(key) : undefined;
}

/** The value of a member, or with one of the special keys of a call, an `await` or an item. */
export function step(value: Value, key: string, world: World): Value {
  if (value === undefined || value instanceof Foreign) return value?.at(key);
  if (key === AWAITED) return awaited(value, world);
  if (key === RESULT) return resultOf(value, world);
  if (key === NEW) return value.signature?.returnsOther ? undefined : step(value, INSTANCE, world);
  return value.has(key) ? resolved(value.get(key), world) : inherited(value, key, world);
}

// Judges a use of a known value. A file and the project both come here, so they give one answer.
import { mismatchOf } from '../base/arity.ts';
import type { Gap, Use } from '../base/value-summary.ts';
import { Builtin, isBuiltin, PROMISE } from './builtins.ts';
import { describe, placeNote, whyAsynchronous, whyPromise } from './describe.ts';
import type { Fault } from './fault.ts';
import { isCallable, isUniversal, step } from './lookup.ts';
import { judgeMember } from './missing-member.ts';
import { COMPUTED, RESULT, type Shape, type World } from './shape.ts';

/** The members of the promises of libraries, which may stand in for the built-in. */
const OF_PROMISE_LIBRARIES = /^(?:asCallback|cancel|delay|done|fail|nodeify|spread|tap|timeout)$/;
const NOT_ITERABLE = /^(?:Boolean|Date|Number|undefined)$/;

function canBeCalled(shape: Shape): boolean {
  const form = shape.signature?.form;
  if (form === 'class' || form === 'declaration') return false;
  // Node's classes are often plain functions.
  const needsNew = /^(?:Map|Promise|Set|URL|URLSearchParams|WeakMap|WeakSet)Constructor$/.test(shape.name);
  return isCallable(shape) && !(shape.kind === 'builtin' && needsNew);
}

function canBeConstructed(shape: Shape): boolean {
  const { form = 'function', isAsync } = shape.signature ?? {};
  return isCallable(shape) && (form === 'function' || form === 'class') && !isAsync;
}

function canBeIterated(shape: Shape): boolean {
  if (shape instanceof Builtin) return !NOT_ITERABLE.test(shape.name);
  return shape.isOpen || shape.bases.length > 0 || shape.has(COMPUTED);
}

function judgeArguments(callee: Shape, given: number, world: World): Fault | undefined {
  const [index = -1, name] = callee.signature?.needs ?? [];
  return index < given
    ? undefined
    : { detail: `${name ? `'${name}'` : 'an object'}${placeNote(callee, world)}` };
}

function judgeResolved(shape: Shape, name: string | undefined, world: World): Fault | undefined {
  if (!isBuiltin(shape, 'Promise')) return undefined;
  const detail = whyPromise(shape, world);
  if (name === undefined) return { detail };
  if (PROMISE.has(name) || isUniversal(shape, name)) return undefined;
  if (shape.source?.signature?.isAsync) return { detail };
  const gap: Gap = { name, owners: ['Promise'], isBuiltin: true, suppliers: 'patches' };
  return OF_PROMISE_LIBRARIES.test(name) ? undefined : { detail, gap };
}

/** `this` may be anything that has the object's methods, a function too. */
const isOfSureKind = (shape: Shape): boolean =>
  shape.kind === 'function' || !(shape.isOpen && shape.isShared);

export function judge(shape: Shape, use: Use, world: World): Fault | undefined {
  if (use.kind !== 'member' && !isOfSureKind(shape)) return undefined;
  switch (use.kind) {
    case 'member':
      return judgeMember(shape, use.name, use.access, world);
    case 'call':
      return canBeCalled(shape) ? undefined : { detail: describe(shape, world) };
    case 'new':
      return canBeConstructed(shape) ? undefined : { detail: describe(shape, world) };
    case 'iterate':
      return canBeIterated(shape) ? undefined : { detail: describe(shape, world) };
    case 'arguments':
      if (use.isAwaited && !isBuiltin(step(shape, RESULT, world), 'Promise')) return undefined;
      return judgeArguments(shape, use.given, world);
    case 'arity':
      return shape.arity && mismatchOf(use, shape.arity);
    case 'resolved':
      return judgeResolved(shape, use.name, world);
    case 'synchronous':
      return isBuiltin(step(shape, RESULT, world), 'Promise')
        ? { detail: shape.kind === 'function' ? whyAsynchronous(shape, world) : 'it returns a promise' }
        : undefined;
  }
}

// Says in words what is known of a value.
import type { FunctionForm } from '../base/value-summary.ts';
import type { Builtin } from './builtins.ts';
import type { Shape, World } from './shape.ts';

const COMMON_NOUN = /^(?:Array|Boolean|Element|Function|Iterator|Number|Promise|String)$/;

const FUNCTION_NOUNS: Record<FunctionForm, string> = {
  function: 'a function',
  class: 'a class',
  arrow: 'an arrow function',
  method: 'a method',
  generator: 'a generator',
  declaration: "only declared, with 'declare'",
};

const withArticle = (noun: string): string => `${/^(?:[AEIOaeio]|HT|X)/.test(noun) ? 'an' : 'a'} ${noun}`;

function nounForBuiltin({ name, signature }: Shape): string {
  if (signature) return FUNCTION_NOUNS[signature.form];
  if (name === 'undefined') return 'the result of a function that returns nothing';
  if (name === 'RegExpMatchArray') return 'an array';
  if (name.startsWith('node:')) return `the module '${name}'`;
  if (/^[a-z]|^(?:Atomics|Intl|JSON|Math|Reflect)$|Constructor$/.test(name))
    return `the built-in '${name.replace(/Constructor$/, '')}'`;
  return withArticle(COMMON_NOUN.test(name) ? name.toLowerCase() : name);
}

function nounFor(shape: Shape): string {
  const { kind, name, signature } = shape;
  if (kind === 'builtin') return nounForBuiltin(shape);
  if (kind === 'instance' && name) return `an instance of '${name}'`;
  return signature ? (signature.isAsync ? 'an async function' : FUNCTION_NOUNS[signature.form]) : 'an object';
}

/** Such as ` (store.js:3)`, or nothing. */
export function placeNote(shape: Shape, world: World): string {
  const place = shape.kind === 'builtin' ? undefined : world.placeOf(shape);
  return place ? ` (${place})` : '';
}

/** Such as `an instance of 'Basket' (line 3)`. */
export const describe = (shape: Shape, world: World): string => nounFor(shape) + placeNote(shape, world);

/** Why a function gives a promise, as in `'load' is async (store.js:3)`. */
export function whyAsynchronous(source: Shape, world: World): string {
  const subject = source.name ? `'${source.name}'` : 'the function';
  return `${subject} ${source.signature?.isAsync ? 'is async' : 'returns a promise'}${placeNote(source, world)}`;
}

/** A clause to follow "… is a promise", or nothing where a built-in made it. */
export const whyPromise = ({ source }: Builtin, world: World): string =>
  source ? `, since ${whyAsynchronous(source, world)}` : '';

// Absence from the table of built-ins is no proof: hosts, libraries and later editions all add members.
import type { Gap } from '../base/value-summary.ts';
import { builtin, Builtin } from './builtins.ts';
import type { Absence } from './fault.ts';
import { neighboursOf } from './resemblance.ts';

/** The values that programs make and work with, and that hosts leave as the standards have them. */
const DATA =
  /^(?:Array|Boolean|DOMTokenList|Date|FormData|Headers|Iterator|NodeList|Number|RegExp|RegExpMatchArray|Response|String|URL|URLSearchParams|(?:Weak)?(?:Map|Set))$/;
/** The language's own namespaces. */
const NAMESPACES = /^(?:JSON|Math|(?:Array|Date|Number|Object|String)Constructor)$/;
/** Any name may be a key of these. A promise has a check of its own. */
const HOLDS_ANYTHING = /^(?:Object|Promise|localStorage)$/;
/** On `window`, a class or a library, as `Event` is beside `event`. */
const CAPITALISED = /^[A-Z]/;
const VENDOR_PREFIX = /^(?:[Ww]ebkit|[Mm]oz|ms|MS|[Oo])[A-Z]/;
/** What the package `colors` adds to strings. */
const TERMINAL_STYLE =
  /^(?:(?:bg|bright){0,2}(?:black|blue|cyan|gr[ae]y|green|magenta|red|white|yellow)|dim|inverse|italic|rainbow|reset|underline)$/i;
/** The types that are taken for each other. */
const CONFUSED = ['Array', 'String', 'Map', 'Set', 'Promise', 'Date', 'Number', 'ObjectConstructor'].map(
  builtin,
);

/** Is it a member of what the value may have been taken for? */
const belongsElsewhere = (name: string, shape: Builtin): boolean =>
  CONFUSED.some((other) => other.has(name)) ||
  (/^(?:NodeList|HTMLCollection)$/.test(shape.name) && builtin('Element').has(name));

/** Programs add to `window` and its like, and to what they make; but not a second `innerHTML` in another case. */
export const isMiscased = (shape: Builtin, name: string): boolean =>
  /^(?:Array|CSSStyleDeclaration|CanvasRenderingContext2D|Element|XMLHttpRequest)$/.test(shape.name) &&
  !shape.has(name) &&
  !VENDOR_PREFIX.test(name) &&
  neighboursOf(name, [shape]).some((other) => other.toLowerCase() === name.toLowerCase());

function suppliersFor(shape: Builtin, { name, access, typo }: Absence): Gap['suppliers'] | undefined {
  const type = shape.name;
  if (type === 'localStorage' && access === 'throws' && typo?.endsWith('Item')) return 'patches';
  if (
    HOLDS_ANYTHING.test(type) ||
    VENDOR_PREFIX.test(name) ||
    (type === 'window' && CAPITALISED.test(name)) ||
    (type === 'String' && TERMINAL_STYLE.test(name))
  )
    return undefined;
  // In `Date.now.toFixed()`, the call is missing.
  if (type === 'Function')
    return shape.held instanceof Builtin && shape.held.has(name) ? 'patches' : undefined;
  if (access === 'writes') return isMiscased(shape, name) || name === 'prototype' ? 'patches' : undefined;
  const isStandard = DATA.test(type) || NAMESPACES.test(type);
  if (access === 'tests' || access === 'doubts')
    return (isStandard && typo) || (access === 'tests' && DATA.test(type) && /^(?:length|size)$/.test(name))
      ? 'patches'
      : undefined;
  if (typo) return isStandard ? 'patches' : 'all';
  if (name === 'prototype' || belongsElsewhere(name, shape))
    return isStandard || access === 'throws' ? 'patches' : undefined;
  return DATA.test(type) || (isStandard && access === 'reads') ? 'setters' : undefined;
}

export function gapInBuiltin(shape: Builtin, absence: Absence): Gap | undefined {
  const suppliers = suppliersFor(shape, absence);
  return suppliers && { name: absence.name, owners: [shape.name], isBuiltin: true, suppliers };
}

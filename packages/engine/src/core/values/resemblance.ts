// Finds the member that a missing one was meant to be.
import { remember } from '../base/memo.ts';
import { areOneTypoApart, NameIndex } from '../base/name-index.ts';
import { nearestName } from '../base/nearest-name.ts';
import { Builtin, builtin } from './builtins.ts';
import type { Shape } from './shape.ts';

/** Up to this many members are each compared with a missing name. Among more, only one typo is allowed for. */
const FEW_MEMBERS = 200;

const indexes = new WeakMap<Shape, NameIndex>();

function indexOf(given: Shape): NameIndex {
  const shape = given instanceof Builtin ? builtin(given.name) : given;
  return remember(indexes, shape, () => new NameIndex(shape.keys()));
}

/** Names that differ in these are told apart on purpose, as `x1` and `x2`, or `el` and `$el`. */
const withoutMarks = (name: string): string => name.replace(/[\d$_]/g, '').toLowerCase();

/** Is the name so near to the other that nobody would choose both? Short words have many neighbours. */
export function isTypoOf(name: string, other: string): boolean {
  if (name.toLowerCase() === other.toLowerCase()) return name.length > 1;
  if (withoutMarks(name) === withoutMarks(other)) return /[a-z]_[a-z]/.test(`${name} ${other}`);
  return Math.min(name.length, other.length) > 3 && areOneTypoApart(name, other);
}

/** The parts by which names that belong together differ. */
const CONTRAST = /^[gs](?=et[A-Z])|(?<=[a-z])[A-Z]$|(?<=[dD]at)[ae]$|s$/g;

/** Are both likely to be real, as `model` and `models`, `getX` and `setX`, or `WARN` and `warn`? */
export function areSiblings(name: string, other: string): boolean {
  if (name === name.toLowerCase() && other === name.toUpperCase()) return true;
  return (
    name.replace(CONTRAST, '') === other.replace(CONTRAST, '') || name === `${other}s` || other === `${name}s`
  );
}

/** The members that are one letter from the name, letter case aside. */
export const neighboursOf = (name: string, shapes: readonly Shape[]): string[] =>
  shapes.flatMap((shape) => indexOf(shape).near(name)).sort();

/** A member that is worth suggesting, though it may be too far off to prove anything. */
export function likeliestMember(name: string, shapes: readonly Shape[]): string | undefined {
  const keys: string[] = [];
  for (const shape of shapes)
    for (const key of shape.keys()) if (keys.push(key) > FEW_MEMBERS) return undefined;
  return nearestName(name, keys.sort());
}

import type { Gap, Supply } from '../base/value-summary.ts';

/** Does some file supply the name in this way? It speaks for one file, or for a project. */
export type Supplies = (way: Supply, name: string) => boolean;

/** In `sets`, the owner of what a free function assigns to `this`. It may be a method of any object. */
export const ANY_THIS = 'this';

/** Old sites add to the prototypes of these too. */
const GIVE_TO_ANY = [ANY_THIS, 'Function', 'Object'];

/** May the member be there after all? The dearer questions come last. */
export function isFilled(gap: Gap, supplies: Supplies): boolean {
  const { name, owners, ancestors = [], isBuiltin, suppliers, isTypo } = gap;
  const everyOwner = [...owners, ...ancestors];
  const isAltered = (): boolean => everyOwner.some((owner) => supplies('alters', owner));
  if (!supplies('gives', name)) return !isBuiltin && !isTypo && isAltered();
  if (suppliers === 'all' || (suppliers === 'setters' && supplies('sets', name))) return true;
  if (!isBuiltin && GIVE_TO_ANY.some((owner) => supplies('sets', `${owner}.${name}`))) return true;
  if (everyOwner.some((owner) => supplies('sets', `${owner}.${name}`))) return true;
  return (!isBuiltin && owners.some((owner) => supplies('extends', owner))) || isAltered();
}

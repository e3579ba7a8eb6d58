import type { Slots } from './message.ts';
import { plural } from './plural.ts';

/** How many arguments a function takes. `most` is absent where a rest parameter takes any number. */
export interface Arity {
  least: number;
  most?: number;
}

/** What a call passes. */
export interface Arguments {
  given: number;
  /** Beside the `given` arguments, it spreads a list. */
  isSpread?: true;
}

/** What W201 says of a call that gives a function a number of arguments that it cannot take. */
export function mismatchOf(
  { given, isSpread }: Arguments,
  { least, most = Infinity }: Arity,
): Slots | undefined {
  if (given <= most && (given >= least || isSpread)) return undefined;
  const limit = given > most ? most : least;
  const bound = least === most ? '' : given > most ? 'at most ' : 'at least ';
  return { b: limit, c: given, detail: `${bound}${plural(limit, 'argument')}` };
}

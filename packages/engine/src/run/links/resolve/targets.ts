import { dirname } from 'node:path';
import { toPosix } from '../../../files/paths.ts';
import { fill, type Match } from './patterns.ts';
import { fold } from './spellings.ts';
import { UNCERTAIN, type Place, type Resolution } from './types.ts';

/** Where an alias leads. What the specifier gives is all in the way, so that its letter case is checked. */
export interface Target extends Place {
  /** Where in the way that begins. */
  starAt: number;
}

/** `pattern` is an absolute path, which may have a `*`. */
export function targetAt(pattern: string, match: Match): Target {
  const star = pattern.indexOf('*');
  const from = dirname(star === -1 ? pattern : pattern.slice(0, star + 1));
  const way = toPosix(pattern.slice(from.length)).replace(/^\//, '');
  return { from, way: fill(way, match), starAt: way.indexOf('*') };
}

/** Turns a `meant` that is a target's way into the specifier that leads there. */
export function inTermsOf(match: Match, { starAt }: Target, resolution: Resolution): Resolution {
  const { prefix, star = '', suffix } = match;
  if (resolution.meant === undefined) return resolution;
  const meant = resolution.meant.slice(starAt, starAt + star.length);
  // Otherwise the fault is in the config.
  const isInSpecifier = starAt !== -1 && meant !== star && fold(meant) === fold(star);
  return isInSpecifier ? { ...resolution, meant: prefix + meant + suffix } : UNCERTAIN;
}

/** Of the verdicts on several places, none of which has the file: it is missing only if it is at each. */
export function combine(verdicts: Resolution[]): Resolution {
  const isUncertain = verdicts.some(({ path, missingAt, meant }) => !path && !missingAt && !meant);
  return (!isUncertain && (verdicts.find(({ missingAt }) => !missingAt) ?? verdicts[0])) || UNCERTAIN;
}

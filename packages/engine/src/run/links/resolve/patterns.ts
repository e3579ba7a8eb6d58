// The maps with a `*` in their keys: `paths` in a tsconfig, and `imports` and `exports` in a package.json.
import { isRecord } from '../../../files/json.ts';

export interface Match {
  value: unknown;
  /** The specifier is `prefix + star + suffix`. An exact key is all prefix, and has no star. */
  prefix: string;
  star: string | undefined;
  suffix: string;
}

export type PatternMap = (specifier: string) => Match | undefined;

const compiled = new WeakMap<object, PatternMap>();

/** An exact key wins, and then the pattern with the longest prefix. */
export function matchIn(map: unknown, specifier: string): Match | undefined {
  if (!isRecord(map)) return undefined;
  if (!compiled.has(map)) compiled.set(map, compile(map));
  return compiled.get(map)!(specifier);
}

function compile(map: Record<string, unknown>): PatternMap {
  const patterns = Object.entries(map)
    .flatMap(([key, value]) => {
      const [prefix = '', suffix] = key.split('*');
      return suffix === undefined ? [] : { prefix, suffix, value, least: key.length - 1 };
    })
    .sort((a, b) => b.prefix.length - a.prefix.length || b.least - a.least);

  return (specifier) => {
    if (Object.hasOwn(map, specifier))
      return { value: map[specifier], prefix: specifier, star: undefined, suffix: '' };
    const best = patterns.find(
      ({ prefix, suffix, least }) =>
        specifier.startsWith(prefix) && specifier.endsWith(suffix) && specifier.length >= least,
    );
    return (
      best && { ...best, star: specifier.slice(best.prefix.length, specifier.length - best.suffix.length) }
    );
  };
}

export const fill = (target: string, { star }: Match): string =>
  star === undefined ? target : target.split('*').join(star);

export type Loader = 'import' | 'require';

/**
 * The targets that some tool may take from a package's conditions. Only the loader is known, if that: whether
 * `browser`, `types` or a project's own condition holds is up to the tool.
 */
export function targetsOf(value: unknown, loader: Loader | undefined): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap((each) => targetsOf(each, loader));
  const targets: string[] = [];
  for (const [condition, inner] of Object.entries(isRecord(value) ? value : {})) {
    if (loader && condition === (loader === 'import' ? 'require' : 'import')) continue;
    targets.push(...targetsOf(inner, loader));
    if ((condition === 'default' || condition === loader) && typeof inner === 'string') break;
  }
  return targets;
}

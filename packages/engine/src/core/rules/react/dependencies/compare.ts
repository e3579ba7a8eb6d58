import { prefixesOf, type Path } from './paths.ts';

/** A value that a callback reads. */
export interface Need extends Path {
  /** It may be listed, and need not be. */
  isOptional: boolean;
}

/** An entry of a dependency list. */
export interface Entry extends Path {
  /** It is declared outside the component, so a change in it renders nothing. */
  isOutside: boolean;
}

export interface Difference {
  missing: Path[];
  surplus: Entry[];
}

/** Where one use has `.` and another `?.`, the first shows that the value is there. */
const surest = (one: Need | undefined, other: Need): Need =>
  one && one.text.length <= other.text.length ? one : other;

/** An effect may list more than it reads, so as to run when that changes. */
export function compare(needs: readonly Need[], entries: readonly Entry[], isEffect: boolean): Difference {
  const listed = new Set(entries.map(({ key }) => key));
  const required = new Map<string, Need>();
  for (const need of needs)
    if (!need.isOptional) required.set(need.key, surest(required.get(need.key), need));

  const serving = new Set(needs.map(({ key }) => prefixesOf(key).find((prefix) => listed.has(prefix))));
  const isCovered = (key: string): boolean =>
    prefixesOf(key).some((prefix) => listed.has(prefix) || (prefix !== key && required.has(prefix)));
  const seen = new Set<string>();
  const isSurplus = ({ key, isOutside }: Entry): boolean =>
    serving.has(key) ? seen.size === seen.add(key).size : !isEffect || isOutside || key.endsWith('.current');
  return {
    missing: [...required.values()]
      .filter(({ key }) => !isCovered(key))
      .sort((a, b) => (a.key < b.key ? -1 : 1)),
    surplus: entries.filter(isSurplus),
  };
}

import { isObject } from '../../base/is-object.ts';
import type { Range } from '../../base/ranges.ts';
import type { Tree } from '../../syntax/tree.ts';

/** What each node that a fix rewrites is to become; in a list, that may be several nodes, or null for none. */
export type Rewrites = ReadonlyMap<object, object | null>;

/** Where a node stands and how it is spelt are no part of its meaning. */
const UNCOMPARED = new Set(['start', 'end', 'range', 'loc', 'parent', 'raw']);

/** The shape that a fix states has no offsets, so the node around it stands in. */
const placeOf = (value: unknown, around: Range): Range =>
  isObject(value) && typeof value.start === 'number' ? (value as unknown as Range) : around;

interface Pair {
  expected: unknown;
  actual: unknown;
  /** The nearest node of the old tree. */
  place: Range;
  /** The node whose rewrite this is part of: it may stand inside what it becomes. */
  within: object | undefined;
}

function haveSameKind(expected: Record<string, unknown>, actual: Record<string, unknown>): boolean {
  // A tag sees how its template is spelt, and a statement that has become "use strict" gains a field.
  if ('cooked' in expected && expected.raw !== actual.raw) return false;
  return expected.type === actual.type && (actual.directive === undefined || 'directive' in expected);
}

function itemsFor(item: object, rewrites: Rewrites): object[] {
  const becomes = rewrites.get(item);
  return becomes === null ? [] : Array.isArray(becomes) ? (becomes as object[]) : [item];
}

/** Does not recurse, so that it can follow any tree that a parser can build. */
function findDifferences(root: Pair, rewrites: Rewrites): Range[] {
  const differences: Range[] = [];
  const waiting = [root];
  for (let pair; (pair = waiting.pop());) {
    const { expected, actual, within } = pair;
    const place = placeOf(expected, pair.place);
    if (!isObject(expected) || !isObject(actual)) {
      if (!Object.is(expected ?? null, actual ?? null)) differences.push(place);
    } else if (Array.isArray(expected) && Array.isArray(actual)) {
      const pairs = (expected as object[])
        .flatMap((item) => itemsFor(item, rewrites))
        .map((item, index): Pair => ({ expected: item, actual: actual[index], place, within }));
      if (pairs.length === actual.length) for (const each of pairs) waiting.push(each);
      else differences.push(firstDifferent(pairs, rewrites) ?? place);
    } else if (expected !== within && rewrites.has(expected)) {
      waiting.push({ expected: rewrites.get(expected), actual, place, within: expected });
    } else if (haveSameKind(expected, actual)) {
      for (const key in expected) {
        if (!UNCOMPARED.has(key) && expected[key] !== actual[key])
          waiting.push({ expected: expected[key], actual: actual[key], place, within });
      }
    } else {
      differences.push(place);
    }
  }
  return differences;
}

/** Where items of a list have merged or split, all after the first that differs would differ too. */
function firstDifferent(pairs: readonly Pair[], rewrites: Rewrites): Range | undefined {
  for (const pair of pairs) {
    const [difference] = findDifferences(pair, rewrites);
    if (difference) return difference;
  }
  return undefined;
}

function findChangedComment(before: Tree, after: Tree): Range | undefined {
  const textOf = ({ text, comments }: Tree, index: number): string | undefined =>
    comments[index] && text.slice(comments[index].start, comments[index].end);
  const changed = before.comments.find((_, index) => textOf(before, index) !== textOf(after, index));
  return changed ?? (after.comments.length > before.comments.length ? before.program : undefined);
}

/** The places in `before` at which `after` differs by more than the rewrites, in its tree or in its comments. */
export function compareTrees(before: Tree, after: Tree, rewrites: Rewrites): Range[] {
  const { program } = before;
  const differences = findDifferences(
    { expected: program, actual: after.program, place: program, within: undefined },
    rewrites,
  );
  const comment = findChangedComment(before, after);
  return comment ? [...differences, comment] : differences;
}

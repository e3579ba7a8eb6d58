/** The index of the last item whose key is at most `limit`, or -1. The keys must ascend. */
export function lastAtMost<Item>(
  items: readonly Item[],
  limit: number,
  keyOf: (item: Item) => number,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle]!) <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export interface Range {
  start: number;
  end: number;
}

/** `lastAtMost` by start. It is asked so often that a call for each step would show. */
export function lastStartingBy(ranges: readonly Range[], limit: number): number {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ranges[middle]!.start <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export const contains = (range: Range, offset: number): boolean =>
  range.start <= offset && offset < range.end;

/** The range that holds `offset`, among ranges that ascend and do not overlap. */
export function rangeAt<Item extends Range>(ranges: readonly Item[], offset: number): Item | undefined {
  const index = lastStartingBy(ranges, offset);
  // V8 looks an index of -1 up as a name, which is slow.
  return index >= 0 && offset < ranges[index]!.end ? ranges[index] : undefined;
}

import { remember } from '../../../core/base/memo.ts';
import type { Listing } from '../sources.ts';
import { fold } from './spellings.ts';

/** Kept with the listing, so that many missing files in one folder cost one pass over it. */
const indexes = new WeakMap<Listing, Map<string, string[]>>();

/** The entries that have this name in any letter case, alone or with extensions after it. */
export function entriesLike(listing: Listing, name: string): string[] {
  return remember(indexes, listing, () => indexOf(listing)).get(fold(name)) ?? [];
}

function indexOf(listing: Listing): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const name of listing.keys()) {
    const folded = fold(name);
    for (let end = folded.length; end > 0; end = folded.lastIndexOf('.', end - 1))
      remember(index, folded.slice(0, end), () => []).push(name);
  }
  return index;
}

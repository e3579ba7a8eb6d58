import { remember } from './memo.ts';

/** A longer name was not typed by hand. */
const LONGEST = 64;
/** Up to this many names are compared one by one, which is far cheaper than indexing them. */
const FEW = 48;

/** Do the two differ by no more than one letter left out, added, changed, or swapped with the next? */
export function areOneTypoApart(one: string, other: string): boolean {
  const shorter = Math.min(one.length, other.length);
  let head = 0;
  while (head < shorter && one[head] === other[head]) head++;
  let tail = 0;
  while (head + tail < shorter && one[one.length - 1 - tail] === other[other.length - 1 - tail]) tail++;
  const differing = Math.max(one.length, other.length) - head - tail;
  if (differing !== 2 || one.length !== other.length) return differing < 2;
  return one[head] === other[head + 1] && one[head + 1] === other[head];
}

/** A word, and what is left of it without each of its letters. Two words that are one typo apart share one. */
function variantsOf(word: string): string[] {
  const variants = [word];
  for (let at = 0; at < word.length; at++) variants.push(word.slice(0, at) + word.slice(at + 1));
  return variants;
}

/** One typo leaves a word's first letter or its last as it was. The bit that tells a letter's case is dropped. */
const firstShelf = (word: string, length: number): number => length * 32 + (word.charCodeAt(0) & 31);
const lastShelf = (word: string, length: number): number =>
  -length * 32 - (word.charCodeAt(word.length - 1) & 31);

function addTo<Key>(lists: Map<Key, string[]>, key: Key, name: string): void {
  const list = lists.get(key);
  if (list) list.push(name);
  else lists.set(key, [name]);
}

/**
 * Finds the names that a word could be a typo for, in a time that does not grow with their number. The names
 * are shelved by length and by their outer letters, and a full shelf is indexed when a word first asks for it.
 */
export class NameIndex {
  private readonly shelves = new Map<number, string[]>();
  private readonly byVariant = new Map<string, string[]>();
  private readonly indexedShelves = new Set<string[]>();
  private readonly indexedNames = new Set<string>();
  private readonly answers = new Map<string, readonly string[]>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.add(name);
  }

  add(name: string): void {
    if (name.length > LONGEST) return;
    if (this.answers.size > 0) this.answers.clear();
    for (const key of [firstShelf(name, name.length), lastShelf(name, name.length)]) {
      addTo(this.shelves, key, name);
      if (this.indexedShelves.has(this.shelves.get(key)!)) this.indexName(name);
    }
  }

  /** The other names that are at most one typo from the word, letter case aside. */
  near(word: string): readonly string[] {
    if (word.length > LONGEST) return [];
    return remember(this.answers, word, () => {
      const lower = word.toLowerCase();
      const near = this.candidatesFor(lower).filter(
        (name) => name !== word && areOneTypoApart(lower, name.toLowerCase()),
      );
      return near.length > 1 ? [...new Set(near)] : near;
    });
  }

  private candidatesFor(word: string): string[] {
    const candidates: string[] = [];
    let needsIndex = false;
    for (let length = word.length - 1; length <= word.length + 1; length++) {
      for (const key of [firstShelf(word, length), lastShelf(word, length)]) {
        const shelf = this.shelves.get(key) ?? [];
        if (shelf.length <= FEW) candidates.push(...shelf);
        else this.index(shelf);
        needsIndex ||= shelf.length > FEW;
      }
    }
    if (needsIndex)
      for (const variant of variantsOf(word))
        this.byVariant.get(variant)?.forEach((name) => candidates.push(name));
    return candidates;
  }

  private index(shelf: string[]): void {
    if (this.indexedShelves.has(shelf)) return;
    this.indexedShelves.add(shelf);
    for (const name of shelf) this.indexName(name);
  }

  private indexName(name: string): void {
    if (this.indexedNames.has(name)) return;
    this.indexedNames.add(name);
    for (const variant of variantsOf(name.toLowerCase())) addTo(this.byVariant, variant, name);
  }
}

const SHORTEST_SURE_TYPO = 4;

const stemOf = (name: string): string =>
  name.replace(/[\d$_]|(?<=[a-z])[A-Z]$/g, '').replace(/^./, (first) => first.toLowerCase());

/** Similar names are often both meant where they differ as `Chart` and `chart`, `rows` and `row`, or `$el` and `el` do. */
export function isLikelyTypo(word: string, meant: string): boolean {
  return word.length >= SHORTEST_SURE_TYPO && word !== `${meant}s` && stemOf(word) !== stemOf(meant);
}

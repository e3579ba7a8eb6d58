import { remember } from '../../core/base/memo.ts';
import { NameIndex } from '../../core/base/name-index.ts';
import { nearestName } from '../../core/base/nearest-name.ts';
import type { Specifier } from '../../core/base/questions.ts';
import { lastAtMost, rangeAt } from '../../core/base/ranges.ts';
import type { Export, ModuleSummary } from '../../core/base/summary.ts';
import { isCode } from './extensions.ts';
import { Reachability, type Component } from './reachability.ts';
import type { Resolver } from './resolver.ts';

interface Offer {
  /** The module that lists it. */
  path: string;
  entry: Export;
}

/** Up to this many exports are each compared with a missing name. Among more, only one typo is allowed for. */
const FEW_EXPORTS = 200;

/** Answers what modules export, from their summaries. */
export class ModuleGraph {
  private readonly ownOffers = new Map<string, Map<string, Offer>>();
  private readonly origins = new Map<Offer, Offer | undefined>();
  /** Along `export *`. Only a module that is asked for a name which it does not list is explored. */
  private readonly stars = new Reachability(
    (path: string) => this.starsOf(path).filter((each) => each !== undefined),
    (...finished) => this.index(...finished),
  );
  /** The rest is of the explored modules, by the numbers of their components. */
  private readonly offersByName = new Map<string, (Offer & { number: number })[]>();
  private readonly names: string[] = [];
  private readonly namesBefore = [0];
  private readonly isOpen: boolean[] = [];
  private readonly nameIndex = new NameIndex();
  private indexedNames = 0;

  constructor(
    private readonly resolver: Resolver,
    private readonly moduleAt: (path: string) => ModuleSummary | undefined,
  ) {}

  /** The module that a specifier surely leads to. */
  targetOf(importer: string, { from, isRequire }: Specifier): string | undefined {
    const { path, isTransformed } = this.resolver.resolve(importer, from, isRequire);
    return path !== undefined && !isTransformed && isCode(path) ? path : undefined;
  }

  lists(path: string, name: string): boolean {
    return this.offersOf(path).has(name);
  }

  /** Is it certain that an ES module has no such export? */
  lacks(path: string, name: string, isRequired: boolean): boolean {
    if (this.lists(path, name)) return false;
    const module = this.moduleAt(path);
    if (!module || module.isOpen) return false;
    // Compilers and bundlers give these to `require`, and `module.exports` to a default import.
    if (name === 'default' || name === '__esModule') return !isRequired && !path.endsWith('.cts');
    return !this.isOpen[this.stars.componentOf(path).number] && !this.offerOf(path, name);
  }

  /** Is `other` the module itself, or one whose exports it passes on with `export *`? */
  passesOn(path: string, other: string): boolean {
    return rangeAt(this.stars.componentOf(path).reach, this.stars.componentOf(other).number) !== undefined;
  }

  /** The export that was likeliest meant by a missing name. */
  meantBy(path: string, name: string): string | undefined {
    const spans = this.stars
      .componentOf(path)
      .reach.map(({ start, end }) => [this.namesBefore[start]!, this.namesBefore[end]!] as const);
    if (spans.reduce((count, [start, end]) => count + end - start, 0) <= FEW_EXPORTS)
      return nearestName(name, spans.flatMap((span) => this.names.slice(...span)).sort());
    while (this.indexedNames < this.names.length) this.nameIndex.add(this.names[this.indexedNames++]!);
    return this.nameIndex
      .near(name)
      .toSorted()
      .find((near) => this.offerOf(path, near));
  }

  /** Where an export is declared, and under which name, however many modules pass it on. */
  originOf(path: string, name: string): { path: string; name: string } | undefined {
    const chain: Offer[] = [];
    let offer = this.offerOf(path, name);
    for (; offer?.entry.origin && !this.origins.has(offer);) {
      // A cycle ends here, with no origin.
      this.origins.set(offer, undefined);
      chain.push(offer);
      const target = this.targetOf(offer.path, offer.entry.origin);
      offer = target === undefined ? undefined : this.offerOf(target, offer.entry.origin.name);
    }
    const origin = offer?.entry.origin ? this.origins.get(offer) : offer;
    for (const link of chain) this.origins.set(link, origin);
    return origin && { path: origin.path, name: origin.entry.name };
  }

  private offersOf(path: string): Map<string, Offer> {
    return remember(
      this.ownOffers,
      path,
      () => new Map(this.moduleAt(path)?.exports.map((entry) => [entry.name, { path, entry }])),
    );
  }

  /** Where several modules pass on one name, which of them counts is left open. */
  private offerOf(path: string, name: string): Offer | undefined {
    const own = this.offersOf(path).get(name);
    if (own || name === 'default') return own;
    const { reach } = this.stars.componentOf(path);
    const all = this.offersByName.get(name) ?? [];
    const indexAt = (number: number): number => lastAtMost(all, number - 1, (offer) => offer.number) + 1;
    const [first, second] = reach.flatMap(({ start, end }) =>
      all.slice(indexAt(start), Math.min(indexAt(end), indexAt(start) + 2)),
    );
    return second ? { path, entry: { name } } : first;
  }

  private starsOf(path: string): (string | undefined)[] {
    return this.moduleAt(path)?.stars.map((from) => this.targetOf(path, { from })) ?? [undefined];
  }

  private index({ number, nodes }: Component<string>, successors: Component<string>[]): void {
    this.isOpen[number] =
      successors.some((each) => this.isOpen[each.number]) ||
      nodes.some((path) => this.moduleAt(path)?.isOpen || this.starsOf(path).includes(undefined));
    for (const path of nodes) {
      for (const [name, offer] of this.offersOf(path)) {
        remember(this.offersByName, name, () => []).push({ ...offer, number });
        this.names.push(name);
      }
    }
    this.namesBefore.push(this.names.length);
  }
}

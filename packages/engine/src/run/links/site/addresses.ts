// Which file a page's `src` means. Only the server knows which folders it serves, so the likely ones are tried.
import { basename, dirname, resolve } from 'node:path';
import { remember } from '../../../core/base/memo.ts';
import type { Address } from '../../../core/base/site-summary.ts';
import { childPath, foldersUpFrom, isWithin, toPosix } from '../../../files/paths.ts';
import { filesBelow } from '../project-files.ts';
import { Checkout } from '../resolve/checkout.ts';
import type { Sources } from '../sources.ts';

const SERVED_FOLDERS = ['public', 'static', 'wwwroot', 'web', 'www', 'assets', 'htdocs'];
/** What a build or an installation makes, though git may not be told to ignore it. */
const MADE =
  /(?:^|\/)(?:dist|build|out|bundles?|packs|compiled|generated|node_modules|bower_components|vendor|_\w+)\/|bundle|(?:cordova|phonegap|socket\.io)\.js$/;

/** `app` for `app.js`, `app.min.js` and `app.js.erb`. */
const stemOf = (path: string): string =>
  basename(path).replace(/(?:[.-]min)?\.(?:[cm]?[jt]sx?|coffee|es6)(?:\.\w+)*$/, '');

function byStem(files: readonly string[]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const file of files) remember(index, stemOf(file).toLowerCase(), () => []).push(file);
  return index;
}

function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

/** The path as it is below whichever folder it starts from. */
const wayOf = ({ path }: Address): string => decoded(path).replace(/^(?:\.{0,2}\/)+/, '');

const endsIn = (file: string, way: string): boolean => toPosix(file).endsWith(`/${way}`);

function sharedLength(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

export class Addresses {
  private readonly checkout: Checkout;
  private readonly listed: Map<string, string[]>;
  private readonly roots = new Map<string, string[]>();
  private readonly projects = new Map<string, Map<string, string[]>>();

  /** `home` is the folder of the config that lists the scripts. */
  constructor(
    listed: readonly string[],
    private readonly home: string,
    private readonly sources: Sources,
  ) {
    this.checkout = new Checkout(sources);
    this.listed = byStem(listed);
  }

  /** Undefined where there is none, or no telling which. */
  fileAt(address: Address, page: string): string | undefined {
    const found = this.placesOf(address, page).find((place) => this.sources.kindOf(place) === 'file');
    if (found) return found;
    const way = wayOf(address);
    const [nearest, second] = (this.listed.get(stemOf(way).toLowerCase()) ?? [])
      .filter((file) => endsIn(file, way))
      .map((file) => ({ file, nearness: sharedLength(file, page) }))
      .sort((a, b) => b.nearness - a.nearness);
    return nearest?.nearness === second?.nearness ? undefined : nearest?.file;
  }

  /** Is there surely no such file? A static page's own folder is served; of any other, that takes evidence. */
  isMissing(address: Address, page: string, isStatic: boolean): boolean {
    const way = wayOf(address);
    const places = this.placesOf(address, page);
    if (!/\.m?js$/.test(way) || MADE.test(way) || places.some((place) => this.sources.kindOf(place)))
      return false;
    const beside =
      isStatic && address.from === 'page' ? resolve(dirname(page), decoded(address.path)) : undefined;
    const amongScripts =
      isStatic || way.includes('/') ? places.filter((place) => this.holdsScripts(dirname(place))) : [];
    const likely = [...amongScripts, ...(beside ? [beside] : [])];
    if (likely.length === 0 || likely.some((place) => this.checkout.mayLack(place, dirname(page))))
      return false;

    if (amongScripts.length === 0 && !this.sources.kindOf(dirname(beside!)) && this.hasBuild(page))
      return false;

    // It may be made from a namesake, or be served from another folder, or in another letter case.
    const isSure = beside !== undefined && amongScripts.includes(beside);
    const standsIn = (file: string): boolean =>
      basename(file).toLowerCase() === basename(way).toLowerCase()
        ? !isSure && endsIn(file.toLowerCase(), way.toLowerCase())
        : /\.(?:[cm]?[jt]sx?|coffee|es6)(?:\.|$)/.test(basename(file));
    return !this.namesakesOf(way, page).some(standsIn);
  }

  /** The paths that an address may mean, as far as their folders exist. */
  private placesOf(address: Address, page: string): string[] {
    const beside = address.from === 'page' ? [resolve(dirname(page), decoded(address.path))] : [];
    const way = wayOf(address);
    const [first = ''] = way.split('/');
    const roots = this.rootsAbove(dirname(page)).filter(
      (root) => first === way || this.sources.list(root).has(first),
    );
    return [...beside, ...roots.map((root) => resolve(root, way))];
  }

  private rootsAbove(folder: string): string[] {
    return remember(this.roots, folder, () => {
      const top = this.topOf(folder);
      return foldersUpFrom(folder)
        .filter((each) => isWithin(top, each))
        .flatMap((each) => {
          const listing = this.sources.list(each);
          return [
            each,
            ...SERVED_FOLDERS.flatMap((name) =>
              listing.get(name) === 'folder' ? childPath(each, name) : [],
            ),
          ];
        });
    });
  }

  private topOf(folder: string): string {
    return isWithin(this.home, folder) ? this.home : this.checkout.topOf(folder);
  }

  /** A package's scripts may make a whole folder. */
  private hasBuild(page: string): boolean {
    const top = this.topOf(dirname(page));
    return foldersUpFrom(dirname(page)).some(
      (folder) =>
        isWithin(top, folder) &&
        this.sources.readText(childPath(folder, 'package.json'))?.includes('"scripts"'),
    );
  }

  private holdsScripts(folder: string): boolean {
    return (
      this.sources.kindOf(folder) === 'folder' &&
      [...this.sources.list(folder).keys()].some((name) => /\.m?js$/.test(name))
    );
  }

  private namesakesOf(way: string, page: string): string[] {
    const top = this.topOf(dirname(page));
    const index = remember(this.projects, top, () => byStem(filesBelow(top, this.sources).files));
    return index.get(stemOf(way).toLowerCase()) ?? [];
  }
}

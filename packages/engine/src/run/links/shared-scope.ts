import type { Arity } from '../../core/base/arity.ts';
import { remember } from '../../core/base/memo.ts';
import type { Definition, ScriptSummary } from '../../core/base/summary.ts';
import { isPage } from './extensions.ts';

export interface Site extends Definition {
  path: string;
}

/** A script as the scope takes it in. */
export interface Member {
  path: string;
  script: ScriptSummary;
  /** It is not linted, so a name that it assigns without declaring is no mistake to report. */
  isIgnored: boolean;
}

const SEVERAL = Symbol('several');

/** Of each name, the one file that has it, or that there are several. */
class FilesByName {
  private readonly files = new Map<string, string | typeof SEVERAL>();

  add(name: string, path: string): void {
    const known = this.files.get(name);
    if (known !== path && known !== SEVERAL) this.files.set(name, known === undefined ? path : SEVERAL);
  }

  has(name: string, beside?: string): boolean {
    const known = this.files.get(name);
    return known !== undefined && known !== beside;
  }
}

const isAlike = (one: Site, other: Site): boolean =>
  one.binding === other.binding && one.claims === other.claims && isPage(one.path) === isPage(other.path);

const clash = (one: Definition, other: Definition): boolean =>
  Boolean(one.claims && other.claims) ||
  (one.binding !== undefined &&
    other.binding !== undefined &&
    [one.binding, other.binding].includes('lexical'));

/**
 * The global scope that some scripts share. Each question leaves out the file that asks, whose text may be
 * newer than the one taken in.
 */
export class SharedScope {
  readonly users = new FilesByName();
  readonly definers = new FilesByName();
  private readonly writers = new FilesByName();
  /** For each name, the first two files with each kind of definition, which keeps finding a clash linear. */
  private readonly sites = new Map<string, Site[]>();

  constructor(members: Member[]) {
    for (const { path, script, isIgnored } of members) {
      for (const name of script.uses) this.users.add(name, path);
      for (const name of script.writes) {
        this.writers.add(name, path);
        if (isIgnored) this.definers.add(name, path);
      }
      for (const definition of script.defines) this.define({ path, ...definition });
    }
  }

  /** Another script's definition that cannot stand beside this one. Two pages are never loaded together. */
  clashWith(definition: Definition, path: string): Site | undefined {
    return this.sites
      .get(definition.name)
      ?.find(
        (other) => other.path !== path && clash(definition, other) && !(isPage(path) && isPage(other.path)),
      );
  }

  /** Of a function that one other script defines, and none replaces. */
  arityOf(name: string, path: string): Arity | undefined {
    const [site, second] = this.sites.get(name)?.filter((other) => other.path !== path) ?? [];
    return second || this.writers.has(name, path) ? undefined : site?.arity;
  }

  private define(site: Site): void {
    this.definers.add(site.name, site.path);
    if (site.isUsed) this.users.add(site.name, site.path);
    const sites = remember(this.sites, site.name, () => []);
    if (sites.filter((other) => isAlike(other, site)).length < 2) sites.push(site);
  }
}

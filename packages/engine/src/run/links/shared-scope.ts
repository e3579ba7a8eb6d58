import { remember } from '../../core/base/memo.ts';
import type { Definition, ScriptSummary } from '../../core/base/summary.ts';

/** A script as the scope takes it in. */
export interface Member {
  path: string;
  script: ScriptSummary;
  /** It is not linted, so a name that it assigns without declaring is no mistake to report. */
  isIgnored: boolean;
}

/** Of each name, the files that have it, in the order of the list. */
class FilesByName {
  private readonly files = new Map<string, Set<string>>();

  add(name: string, path: string): void {
    remember(this.files, name, () => new Set()).add(path);
  }

  of(name: string): ReadonlySet<string> {
    return this.files.get(name) ?? NONE;
  }

  has(name: string, beside: string): boolean {
    const files = this.of(name);
    return files.size > (files.has(beside) ? 1 : 0);
  }
}

const NONE: ReadonlySet<string> = new Set();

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
  /** In any way. */
  readonly definers = new FilesByName();
  /** Otherwise than by an assignment that is itself a finding. */
  readonly properDefiners = new FilesByName();
  private readonly writers = new FilesByName();
  private readonly libraryNames = new Set<string>();
  /** By name, and then by file. */
  private readonly definitions = new Map<string, Map<string, Definition>>();
  private readonly groups = new Map<string, ReadonlySet<string>>();

  constructor(members: Member[]) {
    for (const { path, script, isIgnored } of members) {
      for (const name of script.uses) this.users.add(name, path);
      for (const name of script.writes) this.writers.add(name, path);
      for (const definition of script.defines) this.define(definition, path);
      const others = [...(isIgnored ? script.writes : []), ...(script.page?.supplies ?? [])];
      for (const name of others) this.define({ name, line: 0 }, path);
      if (isIgnored) for (const { name } of script.defines) this.libraryNames.add(name);
    }
  }

  definersOf(name: string): ReadonlySet<string> {
    return this.definers.of(name);
  }

  definitionIn(name: string, path: string): Definition | undefined {
    return this.definitions.get(name)?.get(path);
  }

  /** As against setting it on the global object. */
  declares(name: string, path: string): boolean {
    return this.definitionIn(name, path)?.binding !== undefined;
  }

  isOfLibrary(name: string): boolean {
    return this.libraryNames.has(name);
  }

  /** The files whose definition cannot stand beside this one. */
  clashingWith(definition: Definition): ReadonlySet<string> {
    const { name, binding, claims } = definition;
    return this.filesWhere(name, `${binding} ${claims}`, (other) => clash(definition, other));
  }

  withConstant(name: string): ReadonlySet<string> {
    return this.filesWhere(name, 'constant', ({ holds }) => holds === 'constant');
  }

  /** The files in which it is only guessed at, since its code has no tree. */
  withGuess(name: string): ReadonlySet<string> {
    return this.filesWhere(name, 'guess', ({ line }) => line === 0);
  }

  /** The one other script that defines a name, if none replaces it. */
  soleDefinerOf(name: string, path: string): string | undefined {
    const definers = this.definersOf(name);
    const writers = this.writers.of(name);
    if (definers.size > 2 || writers.size > 2) return undefined;
    const [sole, second] = [...definers].filter((other) => other !== path);
    // A bare assignment is a write too.
    return second || [...writers].some((other) => other !== path && other !== sole) ? undefined : sole;
  }

  /** Remembered, which keeps a name that every script defines from costing each of them a search. */
  private filesWhere(
    name: string,
    key: string,
    test: (definition: Definition) => boolean,
  ): ReadonlySet<string> {
    return remember(this.groups, `${name} ${key}`, () => {
      const all = [...(this.definitions.get(name) ?? [])];
      return new Set(all.flatMap(([path, definition]) => (test(definition) ? path : [])));
    });
  }

  private define(definition: Definition, path: string): void {
    const { name, isBare, isUsed } = definition;
    this.definers.add(name, path);
    if (!isBare) this.properDefiners.add(name, path);
    if (isUsed) this.users.add(name, path);
    const byFile = remember(this.definitions, name, () => new Map<string, Definition>());
    // A page may define a name in several scripts.
    if (!byFile.get(path)?.claims && (definition.line > 0 || !byFile.has(path))) byFile.set(path, definition);
  }
}

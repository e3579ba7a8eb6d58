import { turnsOn } from './turns-on.ts';

/** One place at which a file takes from another module. */
export interface Load {
  from: string;
  /** Absent for an `import` or an `export … from` that runs. */
  how?: 'type' | 'require' | 'dynamic' | undefined;
  /** The exports that it takes; absent if it may take any. */
  names?: string[] | undefined;
  /** It is an `export *`, so it takes what is taken from its own file. */
  isStar?: true | undefined;
}

export interface ImportSummary {
  /** In source order. */
  loads: Load[];
  /** Patterns of the files that it loads by a computed name. */
  globs: string[];
}

/** Which loads count as links of a cycle, and how many may lead back. */
export interface CycleLimits {
  maxDepth?: number | undefined;
  followsRequire: boolean;
  followsDynamic: boolean;
}

export const isLink = ({ how }: Load, { followsRequire, followsDynamic }: CycleLimits): boolean =>
  how === undefined || (how === 'require' && followsRequire) || (how === 'dynamic' && followsDynamic);

/** A bare import reads nothing that could still be undefined, so a cycle is reported at its other links. */
export const mayStartCycle = (load: Load, limits: CycleLimits): boolean =>
  isLink(load, limits) && (load.isStar === true || load.names?.length !== 0);

const SPECIFIER =
  /\b(?:from|import|require|(?:import|require)Actual)\s*(?:<[^()\n]*>)?\(?\s*(?:\/\*[^*]*\*\/\s*|\/\/.*\s*)*(['"`])([^'"`\n]+)\1/g;

/** What a text seems to load, for where there is no tree. It misses nothing that a tree would show. */
export const roughSpecifiersIn = (text: string): string[] =>
  Array.from(text.matchAll(SPECIFIER), ([, , specifier]) => specifier!);

/** Do the `rules` of a config name a check that needs every file's imports? */
export const followsImports = (rules: unknown): boolean =>
  turnsOn(rules, /(?:no-cycle|no-unused-(?:exports|modules)|W55[01])$/);

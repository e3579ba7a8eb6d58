// What the answers to other files' questions need to know of a file. All of it is plain JSON.
import type { GlobalSummary } from './global-summary.ts';
import { followsImports, type ImportSummary } from './import-summary.ts';
import { detects } from './modes.ts';
import type { Loading, PageSummary } from './site-summary.ts';
import type { ValueSummary } from './value-summary.ts';

/** A name that a script adds to the global scope. */
export interface Definition {
  name: string;
  line: number;
  /** How it is declared; absent for `window.name = …`. */
  binding?: 'var' | 'lexical';
  /** It takes the name whatever held it before, as `var App = App || {}` does not. */
  claims?: true;
  /** The script itself uses it. */
  isUsed?: true;
  /** It is assigned without being declared, as in `Shop = {}`. */
  isBare?: true;
  holds?: 'constant' | 'function';
}

export interface ScriptSummary {
  defines: Definition[];
  /** The globals that it mentions without declaring them. */
  uses: string[];
  /** Those of `uses` that it assigns to. */
  writes: string[];
  loadsOthers?: Loading;
  page?: PageSummary;
}

export interface Export {
  name: string;
  /** Where it comes from, if the file only passes it on. */
  origin?: { from: string; name: string };
}

export interface ModuleSummary {
  exports: Export[];
  /** The specifiers of `export *`. */
  stars: string[];
  /** Its `declare module` blocks, with the names in each. */
  declares?: { specifier: string; names: string[] }[];
  /** It has no `export`, so its default export is `module.exports`, of which its values tell. */
  isCommonJs?: true;
  /** It may export more than is listed. */
  isOpen?: true;
}

export interface Summary {
  script?: ScriptSummary;
  module?: ModuleSummary;
  globals?: GlobalSummary;
  imports?: ImportSummary;
  values?: ValueSummary;
}

/** Which parts of a summary a config's files get: those that their own questions may need of others. */
export function summaryPartsOf(options: {
  scripts?: unknown;
  imports?: unknown;
  rules?: unknown;
  bugs?: unknown;
  detect?: unknown;
  modern?: unknown;
  esversion?: unknown;
}): Record<keyof Summary, boolean> {
  const module = Boolean(options.imports || options.rules || options.bugs);
  return {
    script: Boolean(options.scripts),
    module,
    values: module || Boolean(options.scripts),
    globals: detects(options),
    imports: followsImports(options.rules),
  };
}

// What the checks on a site need to know of its pages, and what they ask. All of it is plain JSON.
import type { Range } from './ranges.ts';

/** Where a page's `src` leads. */
export interface Address {
  /** Without its query. */
  path: string;
  /** What it starts from: the page, the site's root, or what the server puts before it. */
  from: 'page' | 'root' | 'server';
}

/** A place in a page at which code is loaded. */
export interface Load {
  /** Its offset. For an inline script, that of its code. */
  at: number;
  /** `unknown` is whatever the server may put there, or around the page. */
  kind: 'inline' | 'file' | 'remote' | 'unknown';
  address?: Address;
  /** Absent for a script that runs at once. */
  timing?: 'defer' | 'async' | 'unknown';
  isModule?: true;
  /** The innermost branch of the template that it stands in. */
  branch?: Range;
  /** Of an inline script. */
  defines?: string[];
  loadsOthers?: Loading;
}

/** When a script has further scripts run that no tag names: before it ends, or some time after. */
export type Loading = 'now' | 'later';

export interface PageSummary {
  /** In the order of the text. */
  loads: Load[];
  /** It has no tags of a server. */
  isStatic: boolean;
  isDocument: boolean;
  /** The globals that the server's own code seems to define. */
  supplies: string[];
}

/** A use of a global that the script does not declare. */
export interface NameUse {
  name: string;
  /** The `at` of its inline script. */
  at?: number;
  /** When it surely happens: while the script loads, or at an event of the page. Otherwise it may never. */
  when?: 'load' | 'event';
}

export type SiteQuestion =
  /** Does its script run too late (W601), not on that page (W602), or does none define what a handler calls (W604)? */
  | ({ kind: 'unloaded' } & NameUse)
  /** Does a page's `src` lead to no file? */
  | ({ kind: 'script-file' } & Address)
  /** Is it the constant of a script that loads along with this one? */
  | { kind: 'constant'; name: string }
  /** Does nothing define a name that a `global` directive vouches for? */
  | { kind: 'stale-global'; name: string };

import type { Site } from './site.ts';

/** All that hintkit knows of one framework, runtime or tool. Lists of names have white space between them. */
export interface Framework {
  name: string;

  /** It is in use where package.json lists one of these. */
  packages?: string[];
  /** Or where a script in package.json matches. */
  commands?: RegExp;
  /** Or below a folder with such an entry. This sign and the next two are looked for only once a name is in doubt. */
  files?: RegExp;
  /** Or in a file whose path from the project's root matches. */
  paths?: RegExp;
  /** Or in a file that imports a matching specifier, or has a matching `#!` line. */
  imports?: RegExp;
  /** It does not reach into the packages inside its own, as an installed tool does. */
  endsAtPackages?: true;

  compilesJsx?: true;
  isTestRunner?: true;
  /** A name that one file assigns without declaring it is meant for the others. */
  sharesAssignments?: true;
  /** The methods whose callbacks run in a page, among that page's globals. */
  runsInPage?: string[];

  /** Its names are read for the whole package, though some are for a few files. They count as inferred. */
  isApproximate?: true;
  globals?: string;
  /** Its names are imported wherever they are used, which includes a Vue template. */
  addsImports?: true;
  /** The names that it supplies to tests alone. */
  testGlobals?: string;
  /** The names that it adds to each Vue component. */
  templateGlobals?: string;
  /** Globs, from the site, of the files that it loads by their place, and whose exports are for it. */
  entries?: string;
  /** The names that depend on how the project has set it up. */
  read?(site: Site): Supplies;
  /** The starts of specifiers that stand for folders, each with its way from the site. */
  aliases?: (site: Site) => Record<string, string>;
}

export interface Supplies {
  names?: string[];
  /** Globs, from the site, of the files whose exports it imports wherever they are used. */
  exportsOf?: string[];
  /** It has more names than can be read, and they have this form. */
  unlisted?: RegExp | undefined;
}

export const namesIn = (list = ''): string[] => list.match(/\S+/g) ?? [];

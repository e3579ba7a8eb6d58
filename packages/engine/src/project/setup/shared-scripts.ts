import { posix } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { environmentGlobals } from '../../core/options/environments.ts';
import { escapeGlob } from '../../files/glob.ts';
import { compareText } from '../../files/paths.ts';
import type { Library } from './libraries.ts';
import type { Code } from './read-code.ts';
import type { SurveyedFile } from './undeclared.ts';

/** The plain scripts and the pages that use each other's names. */
export interface SharedScripts {
  /** The value of the option `scripts`; empty if no script uses another's name. */
  globs: string[];
  /** The files that the globs take in. */
  files: Set<SurveyedFile>;
  /** Otherwise than by a bare assignment, which is a finding. */
  defined: Set<string>;
  used: Set<string>;
  /** Names that two of them define, where no page tells whether the two load together. */
  clashes: string[];
}

/** A script that sets `window.onload`, or declares its own `name`, shares nothing with one that reads the browser's. */
const isOfHost = (name: string): boolean =>
  environmentGlobals('browser', true).has(name) || environmentGlobals('node', true).has(name);

/** All files of the same kind in the file's top folder. One without an extension is a kind of its own. */
function globFor({ path }: Library): string {
  if (!posix.extname(path)) return escapeGlob(path);
  const [top = '', below] = path.split('/');
  return `${below === undefined ? '' : `${escapeGlob(top)}/**/`}*${posix.extname(path)}`;
}

function definersOf<File extends Library>(files: File[], onlyClaims: boolean): Map<string, Set<File>> {
  const definers = new Map<string, Set<File>>();
  for (const file of files) {
    for (const { name, claims } of file.defines)
      if (claims || !onlyClaims) remember(definers, name, () => new Set<File>()).add(file);
  }
  return definers;
}

const namesUsedBy = ({ undefinedNames, handlerNames }: SurveyedFile): string[] => [
  ...undefinedNames.map(({ name }) => name),
  ...handlerNames,
];

/** A server puts a page together from several templates, but two whole pages are never loaded together. */
const isWhole = ({ page }: SurveyedFile): boolean => page !== undefined && page.isStatic && page.isDocument;

/** The files that use a name of another, or define one for it. */
function sharersAmong(files: SurveyedFile[]): Set<SurveyedFile> {
  const definers = definersOf(files, false);
  const sharers = new Set<SurveyedFile>();
  const shared = new Set<string>();
  for (const file of files) {
    for (const name of namesUsedBy(file)) {
      if (isOfHost(name) || (shared.has(name) && sharers.has(file))) continue;
      const others = [...(definers.get(name) ?? [])].filter(
        (other) => other !== file && !(isWhole(file) && isWhole(other)),
      );
      if (others.length === 0) continue;
      shared.add(name);
      for (const each of [file, ...others]) sharers.add(each);
    }
  }
  return sharers;
}

/** With the pages that load them, and the scripts that those load too: it takes all to tell the order. */
function withTheirPages(sharers: Set<SurveyedFile>, files: SurveyedFile[]): SurveyedFile[] {
  const names = new Set([...sharers].map(({ path }) => posix.basename(path)));
  const pages = files.filter((file) => sharers.has(file) || file.page?.loads.some((name) => names.has(name)));
  const loaded = new Set(pages.flatMap(({ page }) => page?.loads ?? []));
  return [...pages, ...files.filter(({ path }) => loaded.has(posix.basename(path)))];
}

export function findSharedScripts({ own, pages, libraries, othersIn }: Code): SharedScripts {
  const plain = [...own, ...pages].filter(
    ({ isPlainScript, page, path }) => (isPlainScript || page) && !path.startsWith('../'),
  );
  const globs = new Set(withTheirPages(sharersAmong(plain), plain).map(globFor));
  const isTaken = (file: Library): boolean => globs.has(globFor(file));
  const files = [...own, ...pages].filter(isTaken);
  const claimed = definersOf(files, true);
  // A bundle of the scripts would clash with each of them, and keep alive the names that they have dropped.
  const copies = new Set(
    (globs.size > 0 ? othersIn([...globs]) : []).filter(({ defines }) =>
      defines.some(({ name, claims }) => claims && claimed.has(name)),
    ),
  );
  const loaded = libraries.filter((file) => isTaken(file) && !copies.has(file));
  const knowsLoads = files.some(({ page }) => page && (page.loads.length > 0 || !page.isStatic));
  return {
    globs: [
      ...[...globs].sort(compareText),
      ...[...copies].map(({ path }) => `!${escapeGlob(path)}`).sort(compareText),
    ],
    files: new Set(files),
    defined: new Set(
      [...files, ...loaded].flatMap(({ defines }) =>
        defines.flatMap(({ name, isBare }) => (isBare ? [] : name)),
      ),
    ),
    used: new Set(files.flatMap(namesUsedBy)),
    clashes: [...(knowsLoads ? [] : claimed)].flatMap(([name, each]) =>
      [...each].filter(({ page }) => !page).length > 1 ? name : [],
    ),
  };
}

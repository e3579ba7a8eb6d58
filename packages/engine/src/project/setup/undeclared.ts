import type { Survey, UndefinedName } from '../../core/api/survey-text.ts';
import { remember } from '../../core/base/memo.ts';
import { isLikelyTypo, NameIndex } from '../../core/base/name-index.ts';
import { COMMON_TEST_GLOBALS } from '../../core/base/test-globals.ts';
import { hostOf } from '../../core/options/hosts.ts';

/** The names that a run under `undef` reports in a file. One text does not tell which those are. */
export type ReportedNames = (path: string) => ReadonlySet<string>;

export interface SurveyedFile extends Survey {
  /** From the folder of the config, with forward slashes. */
  path: string;
  /** The names in its event handlers, such as `onclick`. */
  handlerNames: string[];
  /** Those of its undefined names that nothing in the project supplies either. */
  unknownNames: ReadonlySet<string>;
}

export interface Use extends UndefinedName {
  path: string;
  /** Nothing in the project supplies it. */
  isUnknown: boolean;
}

/** The same mistake is not made in this many files. */
const WIDESPREAD = 3;
/** `__DEV__` and `API_URL` are what a bundler's constants look like, and `$` is jQuery. */
const FROM_OUTSIDE = /^(?:\$$|__|[A-Z\d]+_[A-Z\d_]+$)/;

/** WordPress's admin pages and Django's catalogue of translations define these. */
const FROM_SERVER = new Set(
  'ajaxurl pagenow typenow userSettings django gettext gettext_noop get_format interpolate ngettext npgettext pgettext'.split(
    ' ',
  ),
);

const isOfTests = (name: string): boolean => COMMON_TEST_GLOBALS.split(' ').includes(name);

/**
 * The uses of a file that a config has to see to. A run knows what the project supplies, but for a host, once the
 * config names one, and for a file that `scripts` holds to its list. Outside a package the test runner is only
 * assumed, so that is written down too.
 */
export function usesIn(
  { path, undefinedNames, unknownNames }: SurveyedFile,
  isInScripts: boolean,
  isInPackage: boolean,
): Use[] {
  return undefinedNames
    .map((use) => ({ ...use, path, isUnknown: unknownNames.has(use.name) }))
    .filter(
      ({ name, isUnknown }) => isUnknown || isInScripts || hostOf(name) || (!isInPackage && isOfTests(name)),
    );
}

/** A long name may also start a word, as in `paypalobjects.com`. */
const isAmong = (words: ReadonlySet<string>, name: string): boolean =>
  words.has(name) || (name.length > 5 && [...words].some((word) => word.startsWith(name)));

interface Known {
  /** The globals that some file defines. */
  defined: ReadonlySet<string>;
  /** Those of them that it does not merely assign to. */
  declared: ReadonlySet<string>;
  libraryWords: ReadonlySet<string>;
  printed: ReadonlySet<string>;
}

/** Sorts the names that a project uses and does not declare into globals, and likely mistakes. */
export function sortUndeclared(
  uses: Use[],
  { defined, declared, libraryWords, printed }: Known,
): { globals: Use[]; doubtful: Use[] } {
  const byName = new Map<string, Use[]>();
  for (const use of uses) remember(byName, use.name, () => []).push(use);
  const index = new NameIndex(new Set([...defined, ...byName.keys()]));
  const filesUsing = (name: string): number => new Set(byName.get(name)?.map(({ path }) => path)).size;

  const sorted = { globals: [] as Use[], doubtful: [] as Use[] };
  for (const [name, all] of byName) {
    const count = filesUsing(name);
    const isCommoner = (other: string): boolean => defined.has(other) || filesUsing(other) > count;
    const elsewhere = index
      .near(name)
      .find((other) => other !== name && isCommoner(other) && isLikelyTypo(name, other));
    const unknown = all.filter(({ isUnknown }) => isUnknown);
    const isExplained =
      unknown.length === 0 ||
      declared.has(name) ||
      (defined.has(name) && !elsewhere) ||
      FROM_SERVER.has(name) ||
      (!elsewhere && unknown.every(({ isNamespace, meant }) => isNamespace && !meant)) ||
      (printed.has(name) && !all.some(({ isAssigned }) => isAssigned)) ||
      (unknown.every(({ isOnlyCalled }) => isOnlyCalled) && isAmong(libraryWords, name.toLowerCase())) ||
      count >= WIDESPREAD ||
      (FROM_OUTSIDE.test(name) && !all[0]!.meant);
    // A library has a capital, and a variable that scripts share is in more than one.
    const isStray = count === 1 && /^[a-z]/.test(name);
    if (!isExplained && (elsewhere || isStray || unknown.some(({ isLikelyMistake }) => isLikelyMistake)))
      sorted.doubtful.push({ ...unknown[0]!, meant: unknown[0]!.meant ?? elsewhere });
    else for (const use of all) sorted.globals.push(use);
  }
  return sorted;
}

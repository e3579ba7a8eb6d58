import type { Survey, UndefinedName } from '../../core/api/survey-text.ts';
import { remember } from '../../core/base/memo.ts';
import { NameIndex } from '../../core/base/name-index.ts';
import { looksLikeSlip } from '../../core/rules/variables/meant-name.ts';

export interface SurveyedFile extends Survey {
  /** From the folder of the config, with forward slashes. */
  path: string;
  isPage: boolean;
  /** The names in its event handlers, such as `onclick`. */
  handlerNames: string[];
}

export interface Use extends UndefinedName {
  path: string;
}

/** The same mistake is not made in this many files. */
const WIDESPREAD = 3;

/** Sorts the names that a project uses and does not declare into globals, and likely mistakes. */
export function sortUndeclared(
  uses: Use[],
  defined: ReadonlySet<string>,
): { globals: Use[]; doubtful: Use[] } {
  const byName = new Map<string, Use[]>();
  for (const use of uses) remember(byName, use.name, () => []).push(use);
  const index = new NameIndex(new Set([...defined, ...byName.keys()]));
  const filesUsing = (name: string): number => new Set(byName.get(name)?.map(({ path }) => path)).size;

  const sorted = { globals: [] as Use[], doubtful: [] as Use[] };
  for (const [name, all] of byName) {
    const count = filesUsing(name);
    const isCommoner = (other: string): boolean => defined.has(other) || filesUsing(other) > count;
    const elsewhere = index.near(name).find((other) => isCommoner(other) && looksLikeSlip(name, other));
    const isExplained =
      defined.has(name) || count >= WIDESPREAD || all.some(({ verdict }) => verdict === 'global');
    // A library has a capital, and a variable that scripts share is in more than one.
    const isStray = count === 1 && /^[a-z]/.test(name) && all[0]!.verdict === 'unknown';
    if (!isExplained && (elsewhere || isStray || all.some(({ verdict }) => verdict === 'mistake')))
      sorted.doubtful.push({ ...all[0]!, meant: all[0]!.meant ?? elsewhere });
    else for (const use of all) sorted.globals.push(use);
  }
  return sorted;
}

// Another linter's blocks have negations, functions and presets that `overrides` can't spell. So they are not
// translated. The linter says what holds for each file, and this finds a short list of overrides that says the same.
import { basename } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { createMatcher, escapeGlob } from '../../files/glob.ts';
import { anchored, anyOf, usualGlobsFor } from './globs.ts';

/** Values in JSON, so that equal ones are the same. Files that are configured alike share one map. */
export type Settings = ReadonlyMap<string, string>;

export interface Override {
  glob: string;
  settings: Settings;
}

export interface Problem {
  /** Those of a file that nothing sets apart. */
  ordinary: Settings;
  /** By path. */
  wanted: Map<string, Settings>;
  /** The team's own globs, which are tried first, since they are right for tomorrow's files too. */
  globs: string[];
  cwd: string;
}

interface File {
  path: string;
  wanted: Settings;
  current: Settings;
}

interface Choice extends Override {
  files: File[];
  /** How many more of the files' keys are right with it. */
  gain: number;
}

function countAlike(files: File[]): [File, number][] {
  const counts = new Map<Settings, Map<Settings, [File, number]>>();
  for (const file of files) {
    const alike = remember(counts, file.wanted, () => new Map<Settings, [File, number]>());
    alike.set(file.current, [file, (alike.get(file.current)?.[1] ?? 0) + 1]);
  }
  return [...counts.values()].flatMap((group) => [...group.values()]);
}

/** An override can't take a key away, so only those may be set that all these files have. */
const sharedKeys = ([first, ...others]: Settings[]): string[] =>
  [...(first?.keys() ?? [])].filter((key) => others.every((settings) => settings.has(key)));

/** The override under this glob that mends the most. */
function bestUnder(glob: string, files: File[]): Choice {
  const groups = countAlike(files);
  const settings = new Map<string, string>();
  let gain = 0;
  for (const key of sharedKeys(groups.map(([{ wanted }]) => wanted))) {
    const gainOf = (value: string): number =>
      groups.reduce(
        (sum, [{ wanted, current }, count]) =>
          sum + count * (+(value === wanted.get(key)) - +(current.get(key) === wanted.get(key))),
        0,
      );
    const values = new Set(groups.map(([{ wanted }]) => wanted.get(key)!));
    const [best = ''] = [...values].sort((a, b) => gainOf(b) - gainOf(a));
    if (gainOf(best) <= 0) continue;
    settings.set(key, best);
    gain += gainOf(best);
  }
  return { glob, settings, files, gain };
}

function apply({ files, settings }: Choice): void {
  const changed = new Map<Settings, Settings>();
  for (const file of files)
    file.current = remember(changed, file.current, () => new Map([...file.current, ...settings]));
}

function filesMatching(glob: string, files: File[], cwd: string): File[] {
  const matches = createMatcher(glob.replace(/^\.\//, ''));
  return files.filter(({ path }) => matches(glob.includes('/') ? path : basename(path), cwd));
}

function byGlob(files: File[]): Map<string, File[]> {
  const groups = new Map<string, File[]>();
  for (const file of files)
    for (const glob of usualGlobsFor(file.path)) remember(groups, glob, () => []).push(file);
  return groups;
}

/** Neighbours that say the same become one. */
function joinAlike(overrides: Override[]): Override[] {
  const runs: Override[][] = [];
  const textOf = ({ settings }: Override): string => JSON.stringify([...settings].sort());
  for (const override of overrides) {
    const run = runs.at(-1);
    if (run && textOf(run[0]!) === textOf(override)) run.push(override);
    else runs.push([override]);
  }
  return runs.map((run) => ({ glob: anyOf(run.map(({ glob }) => glob)), settings: run[0]!.settings }));
}

/** Takes the override that mends the most, again and again. A file's own path is the last resort, and always works. */
export function inferOverrides(problem: Problem): { base: Settings; overrides: Override[] } {
  const { ordinary } = problem;
  const base: Settings = new Map(
    sharedKeys([ordinary, ...new Set(problem.wanted.values())]).map((key) => [key, ordinary.get(key)!]),
  );
  const files = [...problem.wanted].map(([path, wanted]) => ({ path, wanted, current: base }));
  const overrides: Override[] = [];
  const take = (choice: Choice): void => {
    apply(choice);
    overrides.push(choice);
  };
  const written = new Map(problem.globs.map((glob) => [glob, filesMatching(glob, files, problem.cwd)]));
  for (const candidates of [written, new Map([...written, ...byGlob(files)])]) {
    // A glob is a key of `overrides`, and so stands there once.
    const isFree = ([glob]: [string, File[]]): boolean => !overrides.some((taken) => taken.glob === glob);
    for (;;) {
      const [best] = [...candidates]
        .filter(isFree)
        .map((each) => bestUnder(...each))
        .sort((a, b) => b.gain - a.gain);
      if (!best?.gain) break;
      take(best);
    }
  }
  files
    .map((file) => bestUnder(anchored('', escapeGlob(file.path)), [file]))
    .filter(({ gain }) => gain > 0)
    .forEach(take);
  return { base, overrides: joinAlike(overrides) };
}

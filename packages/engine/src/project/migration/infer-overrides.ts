// Another linter's blocks have negations, functions and presets that `overrides` can't spell. So they are not
// translated. The linter says what holds for each file, and this finds a short list of overrides that says the same.
import { basename } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import { createMatcher, escapeGlob, splitNegation } from '../../files/glob.ts';
import { anchored, anyOf, usualGlobsFor } from './globs.ts';

/** Values in JSON, so that equal ones are the same. Files that are configured alike share one map. */
export type Settings = ReadonlyMap<string, string>;

export interface Override {
  glob: string;
  settings: Settings;
}

export interface Problem {
  base: Settings;
  /** By path. */
  wanted: Map<string, Settings>;
  /** The team's own globs, which are tried first, since they are right for tomorrow's files too. */
  globs: string[];
  /** An override can't take a key away. This is the value that comes to the same; undefined if any will do. */
  neutralOf: (key: string) => string | undefined;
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

/** The override under this glob that mends the most. */
function bestUnder(glob: string, files: File[], { neutralOf }: Problem): Choice {
  const groups = countAlike(files);
  const settings = new Map<string, string>();
  let gain = 0;
  for (const key of new Set(
    groups.flatMap(([{ wanted, current }]) => [...wanted.keys(), ...current.keys()]),
  )) {
    const neutral = neutralOf(key);
    const fits = (value: string | undefined, { wanted }: File): boolean =>
      wanted.has(key) ? value === wanted.get(key) : value === undefined || value === neutral;
    const gainOf = (value: string): number =>
      groups.reduce(
        (sum, [file, count]) => sum + count * (+fits(value, file) - +fits(file.current.get(key), file)),
        0,
      );
    const values = groups.flatMap(([{ wanted }]) => wanted.get(key) ?? neutral ?? []);
    const [best] = [...new Set(values)].sort((a, b) => gainOf(b) - gainOf(a));
    if (best === undefined || gainOf(best) <= 0) continue;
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

function filesMatching(pattern: string, files: File[], cwd: string): File[] {
  const { negated, glob } = splitNegation(pattern);
  const matches = createMatcher(glob.replace(/^\.\//, ''));
  return files.filter(({ path }) => matches(glob.includes('/') ? path : basename(path), cwd) !== negated);
}

function byGlob(files: File[], globsOf: (path: string) => string[]): Map<string, File[]> {
  const groups = new Map<string, File[]>();
  for (const file of files)
    for (const glob of globsOf(file.path)) remember(groups, glob, () => []).push(file);
  return groups;
}

/** Neighbours that say the same become one. */
function joinAlike(overrides: Override[]): Override[] {
  const runs: Override[][] = [];
  const textOf = ({ glob, settings }: Override): string =>
    glob.startsWith('!') ? glob : JSON.stringify([...settings].sort());
  for (const override of overrides) {
    const run = runs.at(-1);
    if (run && textOf(run[0]!) === textOf(override)) run.push(override);
    else runs.push([override]);
  }
  return runs.map((run) => ({ glob: anyOf(run.map(({ glob }) => glob)), settings: run[0]!.settings }));
}

/** Takes the override that mends the most, again and again. A file's own path is the last resort, and always works. */
export function inferOverrides(problem: Problem): Override[] {
  const files = [...problem.wanted].map(([path, wanted]) => ({ path, wanted, current: problem.base }));
  const overrides: Override[] = [];
  const rounds = [
    new Map(problem.globs.map((glob) => [glob, filesMatching(glob, files, problem.cwd)])),
    byGlob(files, usualGlobsFor),
    byGlob(files, (path) => [anchored('', escapeGlob(path))]),
  ];
  for (const round of rounds) {
    // A glob is a key of `overrides`, and so stands there once.
    let candidates = [...round].filter(([glob]) => !overrides.some((taken) => taken.glob === glob));
    while (candidates.length > 0) {
      const choices = candidates
        .map(([glob, matched]) => bestUnder(glob, matched, problem))
        .filter(({ gain }) => gain > 0);
      const [best, ...others] = choices.sort((a, b) => b.gain - a.gain);
      if (!best) break;
      apply(best);
      overrides.push(best);
      candidates = others.map(({ glob, files: matched }) => [glob, matched]);
    }
  }
  return joinAlike(overrides);
}

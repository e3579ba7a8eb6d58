import { basename, dirname, isAbsolute } from 'node:path';
import { createMatcher, splitNegation } from '../../files/glob.ts';
import { GlobIndex } from '../../files/glob-index.ts';
import { portablePath, toPosix } from '../../files/paths.ts';
import type { Layer } from './layers.ts';
import { overridesByPattern } from './merge.ts';

/** One pattern of `overrides`, with what each config of an `extends` chain says under it. */
export interface Override {
  order: number;
  layers: Layer[];
}

interface Rule extends Override {
  glob: string;
  negated: boolean;
  matches(path: string): boolean;
}

/**
 * Returns a function that gives the overrides of a file, in order. A pattern with a slash is tried from the
 * folder of each config that holds it, and from `startFolders`: the folder of the config that was found, and
 * the working folder, which is all that JSHint tries.
 */
export function compileOverrides(layers: Layer[], startFolders: string[]): (path: string) => Override[] {
  const rules = [...overridesByPattern(layers)].map(([pattern, group], order): Rule => {
    const { negated, glob } = splitNegation(pattern);
    const folders = new Set([...group.map(({ folder }) => folder), ...startFolders]);
    return { order, layers: group, glob, negated, matches: compile(glob, [...folders]) };
  });
  if (rules.length === 0) return () => [];

  const index = new GlobIndex(rules.map(({ glob }) => glob));
  const negated = rules.filter((rule) => rule.negated);
  return (path) => {
    const candidates = index.candidates(toPosix(path)).map((order) => rules[order]!);
    const matching = new Set(candidates.filter((rule) => rule.matches(path)));
    return [
      ...[...matching].filter((rule) => !rule.negated),
      ...negated.filter((rule) => !matching.has(rule)),
    ].sort((a, b) => a.order - b.order);
  };
}

function compile(glob: string, folders: string[]): (path: string) => boolean {
  const matches = createMatcher(glob.replace(/^\.\//, ''));
  if (!glob.includes('/')) return (path) => matches(basename(path), dirname(path));
  if (isAbsolute(glob)) return (path) => matches(toPosix(path), '/');
  return (path) => folders.some((folder) => matches(portablePath(folder, path), folder));
}

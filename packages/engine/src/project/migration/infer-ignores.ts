import { posix } from 'node:path';
import { createMatcher, escapeGlob, splitNegation } from '../../files/glob.ts';
import type { Samples } from './samples.ts';

/** A path, and the folders on the way to it. */
const waysTo = (path: string): string[] =>
  path.split('/').map((_, depth, names) => names.slice(0, depth + 1).join('/'));

/** In the ignore file, a name without a slash is for the top folder alone. */
function toLine(pattern: string): string {
  const { negated, glob } = splitNegation(pattern);
  const line = /\/./.test(glob) ? glob.replace(/^\.\/(?=.*\/.)/, '').replace(/^\.\//, '/') : `**/${glob}`;
  return negated ? `!${line}` : line;
}

/**
 * Lines for the ignore file that leave out `ignored` and none of `linted`: the written patterns that bear that
 * out, and then the folders and files that a preset, a default or a computed pattern ignores.
 */
export function inferIgnores(
  written: string[],
  { ignored, linted }: Pick<Samples, 'ignored' | 'linted'>,
  onDisk: Set<string>,
  cwd: string,
): string[] {
  const lines = [...new Set(written.map(toLine))].map((line) => {
    const { negated, glob } = splitNegation(line);
    const matches = createMatcher(glob.replace(/^\/|\/$/g, ''));
    return { line, negated, covers: (path: string) => waysTo(path).some((way) => matches(way, cwd)) };
  });
  const kept = lines.filter(({ negated, covers }, index) => {
    const isTakenBack = (path: string): boolean =>
      lines.slice(index).some((later) => later.negated && later.covers(path));
    return negated ? linted.some(covers) : ignored.some(covers) && linted.filter(covers).every(isTakenBack);
  });

  const inUse = new Set(linted.flatMap(waysTo));
  const rest = ignored
    .filter((path) => onDisk.has(path) && kept.findLast(({ covers }) => covers(path))?.negated !== false)
    .map((path) => {
      const way = waysTo(path).find((each) => !inUse.has(each)) ?? path;
      return posix.join('/', escapeGlob(way), way === path ? '' : '/');
    });
  return [...kept.map(({ line }) => line), ...new Set(rest)];
}

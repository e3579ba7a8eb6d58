import { remember } from '../../base/memo.ts';
import { lastStartingBy, type Range } from '../../base/ranges.ts';
import { withSuspect } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';

const supersededIn = perFile(() => new Map<string, Range[]>());

/**
 * A mistake gets one finding: drops those of other codes in the range, its end included, whenever they are made.
 * Another check that `rules` names keeps its own, since it has a level and comments of its own.
 */
export function supersede(file: LintedFile, { start, end }: Range, ...codes: string[]): void {
  for (const key of codes.flatMap((code) => [code, `${code} ${file.rule!.name}`]))
    remember(supersededIn(file), key, () => []).push({ start, end });
}

/** The same, for a mistake that ESLint reports under two rules. `suspect` keeps both, as it keeps all that ESLint finds. */
export function outrank(file: LintedFile, range: Range, code: string): void {
  if (!withSuspect(file.optionsAt(range.start))) supersede(file, range, code);
}

/** Sorts the ranges, and stretches each to the farthest end so far, so that one look-up tells if any holds an offset. */
function prepare(ranges: Range[]): void {
  let farthest = 0;
  for (const range of ranges.sort((a, b) => a.start - b.start))
    farthest = range.end = Math.max(farthest, range.end);
}

/** To be called once all rules have run. */
export function dropSuperseded(file: LintedFile): void {
  const superseded = supersededIn(file);
  if (superseded.size === 0) return;
  superseded.forEach(prepare);
  for (const report of file.reports.splice(0)) {
    const { code, rule } = report;
    const ranges = superseded.get(file.options.named.has(rule) ? `${code} ${rule}` : code) ?? [];
    const range = ranges[lastStartingBy(ranges, report.offset)];
    if (!range || range.end < report.offset) file.reports.push(report);
  }
}

import { lastStartingBy, type Range } from '../../base/ranges.ts';
import type { LintedProgram } from '../extension.ts';
import { compatibleOf, type Candidate } from './candidates.ts';
import { tryFixes, type LintedText } from './guard.ts';

/** Fixes that passed the guard together, and what they give. */
export interface Passed extends LintedText {
  fixes: Candidate[];
}

/** How many fixes get a trial of their own after the blame went astray. Each costs a lint. */
const MOST_APPEALS = 16;

const gapBetween = (a: Range, b: Range): number => Math.max(a.start - b.end, b.start - a.end, 0);

/** The `count` fixes that lie nearest to a fault. Within a node, the last is first: most faults are at its end. */
function nearestTo(fault: Range, fixes: readonly Candidate[], count: number): Candidate[] {
  const last = lastStartingBy(fixes, fault.end);
  return fixes
    .slice(Math.max(0, last - count + 1), last + count + 1)
    .reverse()
    .sort((a, b) => gapBetween(a, fault) - gapBetween(b, fault))
    .slice(0, count);
}

/**
 * Finds fixes that pass the guard; undefined if none does. Nearly always all pass at the first trial. Where they
 * don't, those nearest to each fault are left out, twice as many each time, so that the trials stay few.
 */
export function sift(
  before: LintedText,
  candidates: readonly Candidate[],
  lint: (text: string) => LintedProgram[],
): Passed | undefined {
  let left = candidates;
  let count = 1;
  for (; left.length > 0; count *= 2) {
    const fixes = compatibleOf(left);
    const { faults, ...after } = tryFixes(before, fixes, lint);
    if (faults.length === 0) return { fixes, ...after };
    const blamed = new Set<Candidate>();
    for (const fault of faults) {
      if (blamed.size < fixes.length) for (const fix of nearestTo(fault, fixes, count)) blamed.add(fix);
    }
    left = left.filter((fix) => !blamed.has(fix));
  }
  // After a single trial, each fix was blamed for a fault of its own.
  for (const fix of count > 2 ? candidates.slice(0, MOST_APPEALS) : []) {
    const { faults, ...after } = tryFixes(before, [fix], lint);
    if (faults.length === 0) return { fixes: [fix], ...after };
  }
  return undefined;
}

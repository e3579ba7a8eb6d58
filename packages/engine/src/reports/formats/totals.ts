import type { FileResult } from '../../run/types.ts';

export interface Totals {
  files: number;
  lines: number;
  errors: number;
  warnings: number;
  infos: number;
  /** The findings that a baseline holds, which the three counts above leave out. */
  baselined: number;
  suppressions: number;
}

export function totalsOf(results: FileResult[]): Totals {
  const totals = {
    files: results.length,
    lines: 0,
    errors: 0,
    warnings: 0,
    infos: 0,
    baselined: 0,
    suppressions: 0,
  };
  const keys = { error: 'errors', warning: 'warnings', info: 'infos' } as const;
  for (const { findings, baselined = 0, lineCount, suppressions } of results) {
    totals.lines += lineCount;
    totals.baselined += baselined;
    totals.suppressions += suppressions.length;
    for (const { severity } of findings) totals[keys[severity]] += 1;
  }
  return totals;
}

/** An entry of the history. */
export interface RecordedRun extends Omit<Totals, 'baselined'> {
  /** ISO 8601. */
  time: string;
  /** Unknown for a run that an earlier release recorded. */
  baselined?: number;
}

export function currentRun(results: FileResult[]): RecordedRun {
  return { time: new Date().toISOString(), ...totalsOf(results) };
}

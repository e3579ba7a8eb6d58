import { writeFileAtomically } from '../project/atomic-write.ts';
import type { FileResult } from '../project/types.ts';
import { statOf } from '../project/workspace.ts';
import { toJsonDocument } from '../reporters/escape.ts';
import { totalsOf, type Totals } from '../reporters/totals.ts';
import { isCount, listOf, objectWith, readStoredJson } from './stored-json.ts';

const HISTORY_VERSION = 1;

export interface Run extends Totals {
  /** ISO 8601. */
  time: string;
}

const isRun = objectWith({
  time: (value) => typeof value === 'string' && !Number.isNaN(Date.parse(value)),
  errors: isCount,
  warnings: isCount,
  infos: isCount,
  suppressions: isCount,
});

const HISTORY = { noun: 'history', version: HISTORY_VERSION, check: objectWith({ runs: listOf(isRun) }) };

/** The recorded runs, oldest first. A missing or empty file has none; a damaged one throws. */
export function readHistory(file: string): Run[] {
  const stats = statOf(file);
  if (!stats || (stats.isFile() && stats.size === 0)) return [];
  return readStoredJson<{ runs: Run[] }>(file, HISTORY).runs;
}

/** The recorded runs, and then the one that gave these results. */
export function historyWith(file: string, results: FileResult[]): Run[] {
  return [...readHistory(file), { time: new Date().toISOString(), ...totalsOf(results) }];
}

export function recordRun(file: string, results: FileResult[]): void {
  writeFileAtomically(file, toJsonDocument({ version: HISTORY_VERSION, runs: historyWith(file, results) }));
}

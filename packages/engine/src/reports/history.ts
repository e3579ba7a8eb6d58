import { isDeepStrictEqual } from 'node:util';
import { writeFileAtomically } from '../files/atomic-write.ts';
import { withLock } from '../files/lock.ts';
import type { FileResult } from '../run/types.ts';
import { statOf } from '../files/disk.ts';
import { toJsonDocument } from '../core/base/escape.ts';
import { currentRun, type RecordedRun } from './formats/totals.ts';
import { isCount, listOf, objectWith, optional, readStoredJson } from './stored-json.ts';

const HISTORY_VERSION = 1;

const isRun = objectWith({
  time: (value) => typeof value === 'string' && !Number.isNaN(Date.parse(value)),
  files: optional(isCount),
  errors: isCount,
  warnings: isCount,
  infos: isCount,
  baselined: optional(isCount),
  suppressions: isCount,
});

const HISTORY = { noun: 'history', version: HISTORY_VERSION, check: objectWith({ runs: listOf(isRun) }) };

/** The recorded runs, oldest first. A missing or empty file has none; a damaged one throws. */
export function readHistory(file: string, without?: RecordedRun): RecordedRun[] {
  const stats = statOf(file);
  if (!stats || (stats.isFile() && stats.size === 0)) return [];
  const { runs } = readStoredJson<{ runs: RecordedRun[] }>(file, HISTORY);
  const left = runs.findLastIndex((run) => isDeepStrictEqual(run, without));
  return runs.filter((_, index) => index !== left);
}

/** Adds a run, in place of `draft`, to what the file holds now. Other processes may be adding theirs. */
export function recordRun(file: string, results: FileResult[], draft?: RecordedRun): RecordedRun {
  return withLock(file, () => {
    const run = currentRun(results);
    const runs = [...readHistory(file, draft), run];
    writeFileAtomically(file, toJsonDocument({ version: HISTORY_VERSION, runs }));
    return run;
  });
}

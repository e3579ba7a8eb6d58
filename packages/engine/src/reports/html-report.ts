// An entry of the build, loaded on first use: the HTML page, and the history that it shows.
import { countFailing } from '../run/verdict.ts';
import { htmlPage } from './formats/html/html.ts';
import { currentRun } from './formats/totals.ts';
import type { Format } from './formats/types.ts';
import { findUnlinted } from './unlinted.ts';

export { readHistory, recordRun } from './history.ts';

export const html: Format = (results, { root, limits = {}, earlierRuns }) =>
  htmlPage(results, {
    root,
    failing: countFailing(results, limits),
    unlinted: findUnlinted(root, results),
    trend: earlierRuns ? [...earlierRuns, currentRun(results)] : [],
  });

// An entry of the build, loaded on first use: the HTML page, and the history that it shows.
import { htmlPage } from '../reporters/html/html.ts';
import type { Format } from '../reporters/types.ts';
import { historyWith } from './history.ts';
import { findUnlinted } from './unlinted.ts';

export { readHistory, recordRun } from './history.ts';

export const html: Format = (results, { root, history }) =>
  htmlPage(results, {
    root,
    unlinted: findUnlinted(root, results),
    trend: history ? historyWith(history, results) : [],
  });

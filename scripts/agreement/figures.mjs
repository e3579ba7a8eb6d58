// The figures of docs/comparison.md, which a run with `--record` renews.
import { readFileSync, writeFileSync } from 'node:fs';

export const LEAST_AGREEMENT = 0.98;

const FILE = new URL('figures.json', import.meta.url);

export const readFigures = () => JSON.parse(readFileSync(FILE, 'utf8'));

/** `rows` are a tally's. A rule without any finding proves nothing, and is not counted. */
export function recordFigures(suite, rows, facts) {
  const tried = rows.filter(({ shared, missed, extra }) => shared + missed.length + extra.length > 0);
  const namesOf = (some) =>
    [...new Set(some.map(({ rule }) => rule.split(' ')[0].replace(/.*\//, '')))].sort();
  const total = (count) => tried.reduce((sum, row) => sum + count(row), 0);
  const figures = {
    ...facts,
    rules: namesOf(tried).length,
    shared: total(({ shared }) => shared),
    missed: total(({ missed }) => missed.length),
    extra: total(({ extra }) => extra.length),
    below: namesOf(tried.filter(({ ofTheirs, ofOurs }) => Math.min(ofTheirs, ofOurs) < LEAST_AGREEMENT)),
  };
  writeFileSync(FILE, `${JSON.stringify({ ...readFigures(), [suite]: figures }, null, 2)}\n`);
}

// Times hintkit against the tools that it replaces, and prints the figures as Markdown.
import path from 'node:path';
import { parseArgs } from 'node:util';
import { applicationRows } from './applications.mjs';
import { method, targetTable, timingTable } from './markdown.mjs';
import { LEAST_RUNS, LEAST_SECONDS, measure, runOnce } from './measure.mjs';
import { APPLICATIONS } from './pins.mjs';
import { ROWS } from './rows.mjs';
import { DEFAULT_FOLDER, prepareWorkspace, sizeOf } from './workspace.mjs';

const OPTIONS = {
  app: { type: 'string', multiple: true },
  row: { type: 'string', multiple: true },
  runs: { type: 'string' },
  dir: { type: 'string', default: DEFAULT_FOLDER },
  help: { type: 'boolean' },
};

const USAGE = `Usage: npm run bench -- [--app APP]... [--row NAME]... [--runs N] [--dir FOLDER]

With neither --app nor --row, it measures ${APPLICATIONS.join(', ')} and every row.

  --app APP     An application: a checkout, which is left as it is, or an npm package
  --row NAME    One of ${Object.keys(ROWS).join(', ')}
  --runs N      Timed runs of each program (default: ${LEAST_RUNS}, or as many as fill ${LEAST_SECONDS} s)
  --dir FOLDER  Where the corpora and the other tools are kept (default: ${OPTIONS.dir.default})`;

function main() {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) return console.log(USAGE);
  const runs = values.runs === undefined ? undefined : Number(values.runs);
  if (runs !== undefined && !(Number.isInteger(runs) && runs >= 1))
    throw new Error(`--runs needs a whole number from 1.\n\n${USAGE}`);
  const isAll = !values.app && !values.row;
  const { app: applications = isAll ? APPLICATIONS : [], row: names = isAll ? Object.keys(ROWS) : [] } =
    values;
  const unknown = names.find((name) => !Object.hasOwn(ROWS, name));
  if (unknown) throw new Error(`There is no row '${unknown}'.\n\n${USAGE}`);

  const dir = path.resolve(values.dir);
  const rows = names.map((name) => ROWS[name]);
  const corpora = [...new Set(rows.flatMap((row) => row.corpora))];
  prepareWorkspace(dir, corpora);

  const results = [...applications.flatMap(applicationRows), ...rows].flatMap(
    (row) => runRow(row, dir, runs) ?? [],
  );
  if (results.length === 0) return;
  const sizes = corpora.map((name) => [name, sizeOf(dir, name)]);
  console.log([targetTable(results), timingTable(results), method(sizes)].join('\n\n'));
}

/** A row that fails its check gets no time, and fails the benchmark; the other rows still run. */
function runRow(row, dir, runs) {
  console.error(`Measuring ${row.work}`);
  try {
    const findings = row.check((program) => {
      row.beforeEachRun?.(dir);
      return runOnce(program, dir).output;
    });
    return { ...row, findings, timings: measure(row, dir, runs) };
  } catch (error) {
    fail(`No time for ${row.work}: ${error.message}`);
  }
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

try {
  main();
} catch (error) {
  fail(error.message);
}

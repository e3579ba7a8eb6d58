import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);
const whole = (number) => number.toLocaleString('en');
const rate = (count, lines) => (lines === 0 ? '' : ((1000 * count) / lines).toFixed(3));
const findingsIn = ({ codes }) => sum(Object.values(codes), ({ count }) => count);

/** The first `textColumns` are set to the left, and the rest to the right. */
function table(rows, textColumns) {
  const widths = rows[0].map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0)));
  const pad = (cell, index) => cell[index < textColumns ? 'padEnd' : 'padStart'](widths[index]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function checkoutTable(runs) {
  const row = (name, some) => {
    const [files, lines, findings] = [(run) => run.files, (run) => run.lines, findingsIn].map((valueOf) =>
      sum(some, valueOf),
    );
    const seconds = sum(some, (run) => run.seconds).toFixed(1);
    return [name, whole(files), whole(lines), whole(findings), rate(findings, lines), seconds];
  };
  return table(
    [
      ['Checkout', 'Files', 'Lines', 'Findings', 'Per 1,000 lines', 'Seconds'],
      ...runs.map((run) => (run.crash ? [run.name, 'crashed'] : row(run.name, [run]))),
      row(
        'Total',
        runs.filter(({ crash }) => !crash),
      ),
    ],
    1,
  );
}

/** The commonest code first. One checkout can make up most of a count, so the one with the most is named. */
export function codeTable(allRuns) {
  const runs = allRuns.filter(({ crash }) => !crash);
  const lines = sum(runs, (run) => run.lines);
  const rows = [...new Set(runs.flatMap(({ codes }) => Object.keys(codes)))]
    .sort()
    .map((code) => {
      const countIn = ({ codes }) => codes[code]?.count ?? 0;
      const having = runs.filter(countIn).sort((a, b) => countIn(b) - countIn(a));
      return { code, having, count: sum(having, countIn), most: having[0].codes[code] };
    })
    .sort((a, b) => b.count - a.count)
    .map(({ code, having, count, most }) => [
      code,
      most.rule ?? '',
      `${having[0].name} (${whole(most.count)})`,
      whole(count),
      rate(count, lines),
      whole(having.length),
    ]);
  return table([['Code', 'Rule', 'Most in', 'Findings', 'Per 1,000 lines', 'Checkouts'], ...rows], 3);
}

export function listing(folder, { shown }) {
  const entries = shown.map(
    ({ place, code, message, source }) => `${path.join(folder, place)}: ${code} ${message}\n    ${source}`,
  );
  return stripVTControlCharacters(entries.join('\n'));
}

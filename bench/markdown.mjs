import os from 'node:os';
import { TOOLS } from './pins.mjs';

function table(heading, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [heading, heading.map(() => '---'), ...rows].map(line).join('\n');
}

const seconds = (value) => value.toFixed(value < 1 ? 3 : 2);

/** Each row's ratio beside its target. */
export function targetTable(results) {
  const rows = results.map(({ work, target, timings, findings }) => {
    const [ours] = timings;
    const ratio = ours.median / timings.find(({ name }) => name === target.against).median;
    const isMet = ratio <= target.ratio && ours.megabytes < (target.megabytes ?? Infinity);
    const [measured, bound] = target.megabytes
      ? [`${ratio.toFixed(2)}, ${ours.megabytes.toFixed(0)} MB`, `${target.ratio}, ${target.megabytes} MB`]
      : [ratio.toFixed(2), target.ratio];
    return [work, target.against, measured, bound, isMet ? 'met' : '**missed**', findings];
  });
  return table(['Work', 'Against', 'Ratio', 'At most', 'Target', 'Check'], rows);
}

export function timingTable(results) {
  const rows = results.flatMap(({ work, timings }) =>
    timings.map(({ name, runs, median, fastest, slowest, megabytes }, index) => [
      index === 0 ? work : '',
      name,
      runs,
      seconds(median),
      `${seconds(fastest)} to ${seconds(slowest)}`,
      megabytes.toFixed(0),
      index === 0 ? '' : (timings[0].median / median).toFixed(2),
    ]),
  );
  return table(
    ['Work', 'Program', 'Runs', 'Median (s)', 'Range (s)', 'Peak memory (MB)', "hintkit's ratio"],
    rows,
  );
}

/** What is needed to repeat the measurement. `sizes` maps each corpus to its files and bytes. */
export function method(sizes) {
  const memory = (os.totalmem() / 2 ** 30).toFixed(0);
  const corpora = sizes.map(
    ([name, { files, bytes }]) => `\`${name}\` ${files} files, ${(bytes / 1e6).toFixed(1)} MB`,
  );
  const tools = Object.entries(TOOLS).map((tool) => tool.join(' '));
  return [
    '- Method: whole processes, run in turn, after one run of each to warm up.',
    `- Hardware: ${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${memory} GiB.`,
    `- System: ${os.type()} ${os.arch()}, Node ${process.versions.node}.`,
    `- Corpora: ${corpora.join('; ') || 'none'}.`,
    `- Tools: ${tools.join(', ')}.`,
  ].join('\n');
}

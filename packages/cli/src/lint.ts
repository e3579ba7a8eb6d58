import {
  createSession,
  HintkitError,
  listFiles,
  printNotice,
  readJsonReports,
  type FileResult,
  type SessionOptions,
} from '@hintkit/engine';
import type { Arguments } from './arguments.ts';
import type { FlagName } from './flags.ts';
import { ProgressLine } from './progress.ts';
import { prepareReport } from './report.ts';
import { lintStdin } from './stdin.ts';
import { tuneFor } from './tune-v8.ts';

export const STDIN_NAMES = ['-', '/dev/stdin'];

/** Flags that would change a verdict, and that a merge could only pass over. */
const NOT_FOR_MERGING: FlagName[] = [
  'baseline',
  'rule',
  'fix',
  'fix-dry-run',
  'shard',
  'since',
  'staged',
  'report-unused-directives',
];

/** Lints, or merges reports, then reports. Returns whether the run passes. */
export async function lint(args: Arguments): Promise<boolean> {
  const options = args.sessionOptions();
  const report = prepareReport(args, options);
  return !report(await gather(args, options)).failed;
}

async function gather(args: Arguments, options: SessionOptions): Promise<FileResult[]> {
  const { targets } = args;
  if (args.has('merge')) return merge(args);
  if (STDIN_NAMES.includes(targets.at(-1) ?? '')) return gatherStdin(args, options);
  if (targets.includes('-')) throw new HintkitError('Standard input (-) has to be the last target.');

  if (targets.length === 0 && !options.staged && options.since === undefined) {
    if (options.updateBaseline || options.pruneBaseline)
      throw new HintkitError('Name the files for the baseline; "." is all.');
    // Scripts rely on silence for an empty list of files. A person needs a pointer.
    if (process.stderr.isTTY) printNotice('Nothing to lint. Try "hintkit ." or "hintkit --help".');
  }
  const progress = new ProgressLine();
  const session = createSession({
    ...options,
    onForecast: tuneFor,
    onProgress: (done, total) => progress.update(done, total),
    onNotice(notice) {
      progress.clear();
      printNotice(notice);
    },
  });
  const results = await session.lintFiles(targets).finally(() => progress.clear());
  const isNarrowed = options.staged || options.since !== undefined || options.shard !== undefined;
  if (results.length === 0 && targets.length > 0 && !isNarrowed && process.stderr.isTTY) {
    printNotice('No file was linted: all are ignored, or of a kind that --extra-ext has to name.');
  }
  return results;
}

function merge(args: Arguments): FileResult[] {
  const reports = listFiles(args.targets, '.json', process.cwd());
  if (reports.length === 0) throw new HintkitError('--merge needs the json reports to join.');
  args.refuse(
    NOT_FOR_MERGING,
    (flag) => `--merge lints nothing, so give ${flag} to the runs that make the reports.`,
  );
  return readJsonReports(reports, process.cwd());
}

async function gatherStdin(args: Arguments, options: SessionOptions): Promise<FileResult[]> {
  if (options.fix === true) throw new HintkitError("--fix can't write to standard input; use --fix-dry-run.");
  if (args.targets.length > 1) printNotice('Only standard input is linted, not the other targets.');
  const result = await lintStdin(args.value('filename'), options);
  return result.mapped ?? [result];
}

import {
  createReporting,
  judge,
  printNotice,
  type FileResult,
  type SessionOptions,
  type Verdict,
} from '@hintkit/engine';
import type { Arguments } from './arguments.ts';
import { formatFixes } from './fix-diff.ts';
import { writeToStdout } from './stdout.ts';

/** Loads the reporters, so that a wrong one fails before anything is linted. Returns what reports and judges a run. */
export function prepareReport(args: Arguments, options: SessionOptions): (results: FileResult[]) => Verdict {
  const reporting = createReporting({
    reporter: reporterOf(args),
    report: args.all('report'),
    history: args.value('history'),
    verbose: args.has('verbose'),
    shard: options.shard,
    limits: options,
    write: writeToStdout,
  });

  return (results) => {
    if (options.fix === 'dry-run') process.stdout.write(formatFixes(results));
    // Files first, because a custom reporter may end the process. One that fails must not hide the findings.
    try {
      reporting.write(results);
    } finally {
      reporting.print(results);
    }

    const verdict = judge(results, options);
    // Where a limit decides, the report alone does not show why the run fails.
    if (verdict.reason && (args.has('max-warnings') || args.has('max-suppressions')))
      printNotice(verdict.reason);
    return verdict;
  };
}

export function reporterOf(args: Arguments): string | undefined {
  if (args.has('show-non-errors')) return 'non_error';
  if (args.has('checkstyle-reporter')) return 'checkstyle';
  return args.has('jslint-reporter') ? 'jslint' : args.value('reporter');
}

import { createSession } from '../run/session.ts';
import { joinMapped } from '../run/source-maps.ts';
import type { FileResult, Session } from '../run/types.ts';
import type { SessionOptions } from '../project/session-options.ts';
import type { ReporterSpec, Reporting, ReportingOptions } from '../reports/formats/types.ts';
import { createReporting } from '../reports/create-reporting.ts';
import type { ReportFileOptions } from './options.ts';

export interface RunOptions
  extends SessionOptions, ReportFileOptions, Pick<ReportingOptions, 'verbose' | 'reporterOptions'> {
  /** Default: none, since each host has its own way of showing findings. */
  reporter?: ReporterSpec | false;
}

/** A session and the reporters that its results go to. */
export interface Run {
  session: Session;
  reporting: Reporting;
  /** Lints the files that the host has listed. Unlike those that a person names, they yield to `gitignore`. */
  lintListed(files: string[]): Promise<FileResult[]>;
  /** Saves the cache and writes the report files. */
  save(results: FileResult[]): void;
}

export function openRun(options: RunOptions): Run {
  const { reporter = false, report = [], history, verbose, reporterOptions, ...sessionOptions } = options;
  const session = createSession({ ...sessionOptions, offerFixes: false });
  const reporting = createReporting({
    cwd: options.cwd,
    limits: options,
    reporter,
    report: [report].flat(),
    history,
    verbose,
    reporterOptions,
  });
  return {
    session,
    reporting,
    lintListed: (files) =>
      session.lintFiles(options.gitignore ? files.filter((file) => !session.isIgnored(file)) : files),
    save(results) {
      session.flush();
      reporting.write(joinMapped(results));
    },
  };
}

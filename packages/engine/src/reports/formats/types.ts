import type { JshintError } from '../../core/base/finding.ts';
import type { JshintData } from '../../core/base/lint-types.ts';
import type { Shard } from '../../project/select/shard.ts';
import type { FileResult } from '../../run/types.ts';
import type { Limits } from '../../run/verdict.ts';
import type { RecordedRun } from './totals.ts';

export interface JshintResult {
  file: string;
  error: JshintError;
}

export type JshintFileData = JshintData & { file: string };

/** JSHint's reporter protocol: a function that prints by itself. */
export type JshintReporter = (
  results: JshintResult[],
  data: JshintFileData[],
  options: Record<string, unknown>,
) => void;

/** A built-in's name, a module's path or package name, a reporter, or an object that holds one. */
export type ReporterSpec = string | JshintReporter | { reporter: JshintReporter };

/** A file to write, as `NAME:FILE` or as an object. */
export type ReportSpec = string | { reporter: ReporterSpec; file: string };

export interface ReportingOptions {
  cwd?: string;
  /** What prints to the console; false for nothing. Default: `stylish` on a terminal, else `default`. */
  reporter?: ReporterSpec | false;
  /** Files to write beside the console output. */
  report?: ReportSpec[];
  /** A file that keeps each run's totals, for the trend in the `html` report. */
  history?: string;
  verbose?: boolean;
  /** The share of the files that the run takes, such as `2/8`. */
  shard?: string;
  /** Passed on to a JSHint reporter as its third argument. */
  reporterOptions?: Record<string, unknown>;
  /** What decides which findings fail the run, for the summary. */
  limits?: Limits;
  /** Prints a built-in's text. Default: `process.stdout.write`. */
  write?: (text: string) => void;
}

/** The reporters of a run, loaded before it starts so that a wrong one fails early. */
export interface Reporting {
  /** Prints the console report. */
  print(results: FileResult[]): void;
  /** Returns the console report in place of printing it. */
  render(results: FileResult[]): string;
  /** Writes the report files and the history. Returns the history's new entry, which takes the place of `draft`. */
  write(results: FileResult[], draft?: RecordedRun): RecordedRun | undefined;
}

/** What a format may know of a run, beside its results. */
export interface FormatContext {
  cwd: string;
  /** The folder that a CI service's paths start from: the repository's root, or else `cwd`. */
  root: string;
  verbose: boolean;
  color: boolean;
  notify: (notice: string) => void;
  shard?: Shard;
  limits?: Limits | undefined;
  /** Absent when no history is kept. */
  earlierRuns?: RecordedRun[];
}

/** A built-in report: the results of the linted files, as the whole text to print or write. */
export type Format = (results: FileResult[], context: FormatContext) => string;

/** A report that can be printed as it is made, so that a long one is never in memory as a whole. */
export type PiecewiseFormat = (results: FileResult[], context: FormatContext) => Iterable<string>;

/** One of JSHint's layouts. `data` is read only by the layout that shows it. */
export type Layout = (results: JshintResult[], data: JshintFileData[], verbose: boolean) => string;

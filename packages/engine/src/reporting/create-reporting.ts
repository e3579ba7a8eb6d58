import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { writeFileAtomically } from '../project/atomic-write.ts';
import type { FileResult } from '../project/types.ts';
import type { FormatContext, Reporting, ReportingOptions, ReporterSpec } from '../reporters/types.ts';
import { findBuiltIn, type BuiltIn } from './built-in.ts';
import { captureStdout } from './capture-stdout.ts';
import { consoleContext } from './context.ts';
import { loadCustomReporter } from './custom-reporter.ts';
import { htmlReport } from './lazy-entries.ts';
import { toJshintData, toJshintResults } from './protocol.ts';
import { parseReportFiles } from './report-files.ts';

/** A loaded reporter, whether it returns its text or prints it. */
type Output = Pick<Reporting, 'print' | 'render'>;

const SILENT: Output = { print: () => {}, render: () => '' };

export function createReporting(options: ReportingOptions = {}): Reporting {
  const cwd = path.resolve(options.cwd ?? '.');
  const { reporter = process.stdout.isTTY ? 'stylish' : 'default', reporterOptions } = options;
  const history = options.history && path.resolve(cwd, options.history);
  const context = { ...consoleContext(cwd, Boolean(options.verbose ?? reporterOptions?.verbose)), history };
  // Like a wrong reporter, a damaged history fails the run before anything is linted.
  if (history) htmlReport().readHistory(history);

  const terminal = reporter === false ? SILENT : loadOutput(reporter, context, reporterOptions);
  const reports = parseReportFiles(options, cwd).map(({ reporter, file }) => ({
    file,
    output: loadOutput(reporter, { ...context, color: false }, reporterOptions),
  }));

  return {
    print: (results) => terminal.print(linted(results)),
    render: (results) => terminal.render(linted(results)),
    write(results) {
      for (const { file, output } of reports) {
        // A custom reporter chooses its colours by the console, wherever its text goes.
        writeFileAtomically(file, withoutColor(output.render(linted(results))));
      }
      if (history) htmlReport().recordRun(history, linted(results));
    },
  };
}

function linted(results: FileResult[]): FileResult[] {
  return results.filter(({ ignored }) => !ignored);
}

function withoutColor(text: string): string {
  return text.includes('\x1b') ? stripVTControlCharacters(text) : text;
}

function loadOutput(spec: ReporterSpec, context: FormatContext, reporterOptions: object = {}): Output {
  const builtIn = findBuiltIn(spec);
  if (builtIn) return builtInOutput(builtIn, context);

  const reporter = loadCustomReporter(spec, context.cwd);
  const print: Output['print'] = (results) =>
    reporter(toJshintResults(results), toJshintData(results), {
      ...reporterOptions,
      verbose: context.verbose,
    });
  return { print, render: (results) => captureStdout(() => print(results)) };
}

function builtInOutput(builtIn: BuiltIn, context: FormatContext): Output {
  const render: Output['render'] = (results) =>
    'layout' in builtIn
      ? builtIn.layout()(toJshintResults(results), toJshintData(results), context.verbose)
      : builtIn.format()(results, context);
  return {
    render,
    print(results) {
      const text = render(results);
      if (text) process.stdout.write(text);
    },
  };
}

import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { writeFileAtomically } from '../files/atomic-write.ts';
import { parseShard } from '../project/select/shard.ts';
import type { FileResult } from '../run/types.ts';
import type {
  Format,
  FormatContext,
  JshintReporter,
  Reporting,
  ReportingOptions,
  ReporterSpec,
} from './formats/types.ts';
import { findBuiltIn, type BuiltIn } from './built-in.ts';
import { captureStdout } from './capture-stdout.ts';
import { consoleContext } from './context.ts';
import { loadCustomReporter } from './custom-reporter.ts';
import { htmlReport } from './lazy-entries.ts';
import { toJshintData, toJshintResults } from './protocol.ts';
import { parseReportFiles } from './report-files.ts';

/** A loaded reporter, whether it returns its text or prints it. */
interface Output {
  print: (results: FileResult[], context: FormatContext) => void;
  render: Format;
}

/** Long enough to need few system calls, and short enough for its memory to be used again. */
const WRITE_LENGTH = 32_000;

const SILENT: Output = { print: () => {}, render: () => '' };

export function createReporting(options: ReportingOptions = {}): Reporting {
  const cwd = path.resolve(options.cwd ?? '.');
  const { reporter = process.stdout.isTTY ? 'stylish' : 'default', reporterOptions } = options;
  const load = (spec: ReporterSpec): Output => {
    const builtIn = findBuiltIn(spec);
    return builtIn
      ? builtInOutput(builtIn, options.write)
      : customOutput(loadCustomReporter(spec, cwd), reporterOptions);
  };
  const terminal = reporter === false ? SILENT : load(reporter);
  const reports = parseReportFiles(options, cwd).map(({ reporter, file }) => ({
    file,
    output: load(reporter),
  }));

  const context = consoleContext(cwd, Boolean(options.verbose ?? reporterOptions?.verbose));
  context.limits = options.limits;
  context.shard = parseShard(options.shard ?? '');
  const history = options.history && path.resolve(cwd, options.history);
  // Like a wrong reporter, a damaged history fails the run before anything is linted.
  if (history) context.earlierRuns = htmlReport().readHistory(history);

  return {
    print: (results) => terminal.print(linted(results), context),
    render: (results) => terminal.render(linted(results), context),
    write(results, draft) {
      // A watcher writes many times, and each run is an earlier one to the next.
      if (history) context.earlierRuns = htmlReport().readHistory(history, draft);
      for (const { file, output } of reports) {
        writeFileAtomically(file, withoutColor(output.render(linted(results), { ...context, color: false })));
      }
      return history ? htmlReport().recordRun(history, linted(results), draft) : undefined;
    },
  };
}

function linted(results: FileResult[]): FileResult[] {
  return results.filter(({ ignored }) => !ignored);
}

/** A custom reporter chooses its colours by the console, wherever its text goes. */
function withoutColor(text: string): string {
  return text.includes('\x1b') ? stripVTControlCharacters(text) : text;
}

function customOutput(reporter: JshintReporter, reporterOptions: object = {}): Output {
  const print: Output['print'] = (results, { verbose }) =>
    reporter(toJshintResults(results), toJshintData(results), { ...reporterOptions, verbose });
  return { print, render: (results, context) => captureStdout(() => print(results, context)) };
}

function piecesOf(builtIn: BuiltIn, results: FileResult[], context: FormatContext): Iterable<string> {
  if ('format' in builtIn) return [builtIn.format()(results, context)];
  return (
    builtIn.pieces?.(results, context) ?? [
      builtIn.layout()(toJshintResults(results), toJshintData(results), context.verbose),
    ]
  );
}

function builtInOutput(
  builtIn: BuiltIn,
  write = (text: string): void => void process.stdout.write(text),
): Output {
  return {
    render: (results, context) => [...piecesOf(builtIn, results, context)].join(''),
    print(results, context) {
      let text = '';
      for (const piece of piecesOf(builtIn, results, context)) {
        text += piece;
        if (text.length < WRITE_LENGTH) continue;
        write(text);
        text = '';
      }
      if (text) write(text);
    },
  };
}

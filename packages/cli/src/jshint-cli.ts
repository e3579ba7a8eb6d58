// `hintkit/src/cli`: what JSHint's plugins call when hintkit is installed under the name `jshint`.
import { dirname } from 'node:path';
import {
  createReporting,
  describeConfig,
  extractUnindented,
  gatherFiles,
  ignoreFileFrom,
  judge,
  lintFilesSync,
  readConfigFile,
  untilPrinted,
  type ExtractMode,
  type FileResult,
  type JshintReporter,
  type LintOptions,
  type SessionOptions,
} from '@hintkit/engine';
import { splitList } from './arguments.ts';
import { reportFailure } from './exit.ts';
import { main } from './main.ts';
import { lintStdin } from './stdin.ts';

export interface RunOptions {
  /** Files, folders and globs. */
  args?: string[];
  /** Used for every file, in place of the look-up. Its paths start from its `dirname`. */
  config?: LintOptions;
  /** Where the search for `.jshintignore` starts. Other paths still start from the working folder. */
  cwd?: string;
  /** Patterns from the working folder, in place of `.jshintignore`. */
  ignores?: string | string[];
  /** A list with commas. */
  extensions?: string;
  /** A list with commas. */
  prereq?: string;
  extract?: ExtractMode;
  reporter?: JshintReporter;
  verbose?: boolean;
  /** Lints standard input in place of `args`. */
  useStdin?: boolean;
  /** The name of standard input, which turns on the look-up of its config and the ignore rules. */
  filename?: string;
}

/** Lints files and calls the reporter once. Returns whether they are clean. */
export function run(options: RunOptions & { useStdin?: false }): boolean;
/** Standard input takes time, so with `useStdin` it returns null, and the callback gets the answer. */
export function run(options: RunOptions, callback?: (passed: boolean) => void): boolean | null;
export function run(options: RunOptions, callback?: (passed: boolean) => void): boolean | null {
  const { args = [], reporter = 'default', verbose } = options;
  const reporting = createReporting({ reporter, verbose });
  const conclude = (results: FileResult[]): boolean => {
    reporting.print(results);
    return !judge(results, {}).failed;
  };
  if (!options.useStdin) return conclude(lintFilesSync(args, sessionOptionsOf(options)));

  void Promise.resolve()
    .then(() => lintStdin(options.filename, sessionOptionsOf(options)))
    .then((result) => conclude([result]))
    .catch((error: unknown) => reportFailure(error) === 0)
    .then(callback);
  return null;
}

function sessionOptionsOf({ config, cwd, ignores, extensions, prereq, extract }: RunOptions): SessionOptions {
  return {
    // As for `JSHINT()`, an empty config means JSHint's defaults.
    ...(config && { config, lookup: false, fallbackConfig: {} }),
    ...(cwd && { excludePath: ignoreFileFrom(cwd) ?? false }),
    ...(ignores && { excludePath: false, exclude: [ignores].flat() }),
    extensions: splitList(extensions ?? ''),
    prereq: splitList(prereq ?? ''),
    extract,
    offerFixes: false,
  };
}

/** The files that `run` would lint. */
export function gather(options: RunOptions): string[] {
  return gatherFiles(options.args ?? [], sessionOptionsOf(options));
}

/** Reads a config file with all that it extends, and adds its folder as `dirname`. */
export function loadConfig(path?: string): LintOptions {
  return path ? { ...readConfigFile(path), dirname: dirname(path) } : {};
}

/** The options and `globals` that the look-up gives a file. */
export function getConfig(path: string): LintOptions {
  const { options, globals } = describeConfig(path, { fallbackConfig: {} });
  return { ...options, globals };
}

/** The scripts of an HTML text, each on its own line, unindented. Any other text is returned as it is. */
export function extract(text: string, mode: ExtractMode = 'never'): string {
  return extractUnindented(text, mode);
}

/** Ends the process once all that was printed has been written. */
export function exit(status: number): void {
  process.exitCode = status;
  void Promise.resolve(untilPrinted()).then(() => process.exit(status));
}

/**
 * Runs the command line on an argument list such as `process.argv`, and sets the process's exit status.
 * A caller that has replaced this module's `exit` gets the status there.
 */
export async function interpret(this: { exit?: typeof exit } | void, argv: string[]): Promise<void> {
  const status = await main(argv.slice(2));
  if (this?.exit && this.exit !== exit) this.exit(status);
  else process.exitCode = status;
}

// `hintkit/src/cli`: what JSHint's plugins call when hintkit is installed under the name `jshint`.
import { dirname } from 'node:path';
import {
  createReporting,
  describeConfig,
  extractScripts,
  judge,
  lintFilesSync,
  readConfigFile,
  type ExtractMode,
  type JshintReporter,
  type LintOptions,
} from '@hintkit/engine';
import { splitList } from './arguments.ts';
import { main } from './main.ts';

export interface RunOptions {
  /** Files, folders and globs. */
  args: string[];
  /** Used for every file, in place of the look-up. Its paths start from its `dirname`. */
  config?: LintOptions;
  /** Patterns from the working folder, in place of `.jshintignore`. */
  ignores?: string | string[];
  /** A list with commas. */
  extensions?: string;
  /** A list with commas. */
  prereq?: string;
  extract?: ExtractMode;
  reporter?: JshintReporter;
  verbose?: boolean;
}

/** Lints files and calls the reporter once. Returns whether they are clean. */
export function run({
  args,
  config,
  ignores,
  extensions,
  prereq,
  extract,
  reporter,
  verbose,
}: RunOptions): boolean {
  const reporting = createReporting({ reporter: reporter ?? 'default', verbose });
  const results = lintFilesSync(args, {
    // As for `JSHINT()`, an empty config means JSHint's defaults.
    ...(config && { config, lookup: false, fallbackConfig: {} }),
    ...(ignores && { excludePath: false, exclude: [ignores].flat() }),
    extensions: splitList(extensions ?? ''),
    prereq: splitList(prereq ?? ''),
    extract,
  });
  reporting.print(results);
  return !judge(results, {}).failed;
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

/** The scripts of an HTML text, each on its own line and column. Any other text is returned as it is. */
export function extract(text: string, mode: ExtractMode = 'never'): string {
  return extractScripts(text, mode);
}

/** Runs the command line on an argument list such as `process.argv`, and sets the process's exit status. */
export async function interpret(argv: string[]): Promise<void> {
  process.exitCode = await main(argv.slice(2));
}

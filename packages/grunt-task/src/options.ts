import { existsSync } from 'node:fs';
import {
  checkLintOptions,
  kinds,
  SHARED_OPTIONS,
  splitOptions,
  type LintOptions,
  type OptionKinds,
  type ReporterSpec,
  type RunOptions,
  type SharedOptions,
} from '@hintkit/engine';

interface TaskOptions extends SharedOptions {
  jshintrc?: string | boolean;
  force?: boolean;
  verbose?: boolean;
  ignores?: string | string[];
  extensions?: string | string[];
  reporter?: ReporterSpec | false;
  reporterOutput?: string | false;
  reporterOutputRelative?: boolean;
  'jslint-reporter'?: boolean;
  'checkstyle-reporter'?: boolean;
  'show-non-errors'?: boolean;
}

const off = kinds.kind('false', (value) => value === false);

const OPTIONS: OptionKinds<TaskOptions> = {
  ...SHARED_OPTIONS,
  jshintrc: kinds.either(kinds.string, kinds.flag),
  force: kinds.flag,
  verbose: kinds.flag,
  ignores: kinds.strings,
  extensions: kinds.strings,
  reporter: kinds.either(kinds.reporter, off),
  reporterOutput: kinds.either(kinds.string, off),
  reporterOutputRelative: kinds.flag,
  'jslint-reporter': kinds.flag,
  'checkstyle-reporter': kinds.flag,
  'show-non-errors': kinds.flag,
};

export interface Target {
  runOptions: RunOptions;
  force: boolean;
  /** Where the reporter's output goes in place of the console. */
  output?: { file: string; relativePaths: boolean };
}

interface Context {
  /** Grunt's own flags. */
  debug: boolean;
  verbose: boolean;
  onNotice: (notice: string) => void;
}

export function readOptions(given: object, context: Context): Target {
  const [options, inline] = splitOptions(given, OPTIONS);
  const [shared] = splitOptions(options, SHARED_OPTIONS);
  const { force = false, ignores, extensions = [], reporterOutput, reporterOutputRelative = true } = options;
  return {
    runOptions: {
      ...shared,
      ...configOptions(options, inline, context),
      ...(ignores !== undefined && { excludePath: false, exclude: [ignores].flat() }),
      extensions: [extensions].flat().flatMap((list) => list.match(/[^\s,]+/g) ?? []),
      reporter: reporterOf(options),
      reporterOptions: inline,
      verbose: context.verbose || options.verbose,
    },
    force,
    output: reporterOutput ? { file: reporterOutput, relativePaths: reporterOutputRelative } : undefined,
  };
}

function configOptions(options: TaskOptions, inline: LintOptions, { debug, onNotice }: Context): RunOptions {
  const { jshintrc, configFile, lookup = false } = options;
  const names = Object.keys(inline);

  if (jshintrc) {
    if (names.length > 0) {
      const merging = jshintrc === true ? 'lookup: true' : `configFile: '${jshintrc}'`;
      onNotice(
        `"jshintrc" is set, so these inline options are ignored: ${names.join(', ')}. To use both, write ${merging} in its place.`,
      );
    }
    return jshintrc === true ? { lookup: true } : { configFile: jshintrc };
  }

  // A reporter gets the inline options too, and may have its own among them.
  if (!options.reporter) checkLintOptions(inline, OPTIONS);
  if (lookup || configFile !== undefined) return { lookup, config: inline };
  if (names.length === 0 && jshintrc === undefined && existsSync('.jshintrc')) {
    onNotice('.jshintrc is not read unless the option "jshintrc" is set.');
  }
  if (!debug) return { lookup, config: inline };

  const base = names.length > 0 ? inline : { esversion: 'latest' };
  return { lookup, config: { ...base, devel: true, debug: true, maxerr: Number.MAX_SAFE_INTEGER } };
}

function reporterOf(options: TaskOptions): ReporterSpec | undefined {
  if (options.reporter) return options.reporter;
  if (options['show-non-errors']) return 'non_error';
  if (options['checkstyle-reporter']) return 'checkstyle';
  return options['jslint-reporter'] ? 'jslint' : undefined;
}

import type { Transform } from 'node:stream';
import {
  checkLintOptions,
  encodeLike,
  FAILURE_OPTIONS,
  HintkitError,
  kinds,
  openRun,
  saveFix,
  SHARED_OPTIONS,
  splitOptions,
  type FileResult,
  type LintOptions,
  type OptionKinds,
  type SharedOptions,
} from '@hintkit/engine';
import { annotate } from './annotation.ts';
import { lintWith, loadLinter, type CustomLinter } from './custom-linter.ts';
import { forgetExtraction, sourceOf } from './extract.ts';
import { asOnDisk, readContents, replaceContents, type File } from './files.ts';
import { orderedStream } from './ordered-stream.ts';

interface PluginOptions extends SharedOptions {
  /** A config file that lies under the one that is found. */
  defaultFile?: string;
  /** Another linter: a function like `JSHINT`, or the name of a module that exports one as `JSHINT`. */
  linter?: string | CustomLinter;
}

/** The plugin's options, and lint options to lay over each file's config. */
export type Options = PluginOptions & LintOptions;

const OPTIONS: OptionKinds<PluginOptions> = {
  ...SHARED_OPTIONS,
  defaultFile: kinds.string,
  linter: kinds.either(kinds.callback, kinds.string),
};

export function lintStream(given: Options | undefined): Transform {
  const [{ defaultFile, linter: linterSpec, sourceMaps = true, ...options }, config] = splitOptions(
    given,
    OPTIONS,
  );
  const [failure] = splitOptions(options, FAILURE_OPTIONS);
  const linter = linterSpec === undefined ? undefined : loadLinter(linterSpec);
  if ('reporter' in config) throw new HintkitError('A reporter is a step of its own: jshint.reporter(name).');
  if (!linter) checkLintOptions(config, OPTIONS);
  else if (options.baseline || options.fix) {
    throw new HintkitError('The options "baseline" and "fix" do not work with another "linter".');
  }

  const run = openRun({
    ...options,
    baseConfigFile: defaultFile,
    config,
    // Having a config keeps the defaults that only hintkit knows from another linter.
    ...(linter && { config: { globals: {}, ...config }, cache: false }),
  });
  const { session } = run;
  const reported: FileResult[] = [];

  return orderedStream({
    async process(file) {
      if (session.isIgnored(file.path)) return forgetExtraction(file);
      const bytes = Buffer.isBuffer(file.contents) ? file.contents : await readContents(file);
      if (!bytes) return;

      const { contents: given, extract = options.extract } = sourceOf(file, bytes);
      const original = given === bytes ? asOnDisk(file, bytes) : undefined;
      const contents = original ?? given;
      const sourceMap = sourceMaps ? sourceMapOf(file) : undefined;
      const result = linter
        ? lintWith(linter, session, file.path, { contents, extract })
        : await session.lintSourceAsync(file.path, contents, { extract, sourceMap });

      if (result.fixed !== undefined && original) {
        saveFix(result);
        replaceContents(file, encodeLike(result.fixed, original, result.name));
      }
      annotate(file, result, failure);
    },
    passed(file) {
      const result = file._hintkit?.().result;
      if (result && (options.report || options.history)) reported.push(result);
    },
    pause() {
      session.flush();
      session.refresh();
    },
    end: () => run.save(reported),
  });
}

/** Gulp's maps name their sources from `file.base`. One with no mappings is a blank that no step has filled. */
function sourceMapOf({ sourceMap, base }: File): object | undefined {
  return sourceMap?.mappings ? { ...sourceMap, sourceRoot: base } : undefined;
}

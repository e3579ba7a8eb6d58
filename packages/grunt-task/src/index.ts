/// <reference types="grunt" />
import { dirname, relative, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import {
  findFailure,
  hasLimit,
  messageOf,
  openRun,
  writeFileAtomically,
  type FileResult,
} from '@hintkit/engine';
import { layOut } from './layout.ts';
import { readOptions } from './options.ts';

export default function register(grunt: IGrunt): void {
  grunt.registerMultiTask(
    'jshint',
    'Lint files with hintkit.',
    function (this: grunt.task.IMultiTask<unknown>) {
      const done = this.async();
      // Grunt shows an error's message alone, unless it is run with `--stack`.
      lintTarget(grunt, this.filesSrc, this.options({})).then(done, (error: unknown) =>
        done(error instanceof Error ? error : new Error(messageOf(error))),
      );
    },
  );
}

/** Resolves to whether the target passes. */
async function lintTarget(grunt: IGrunt, files: string[], given: object): Promise<boolean> {
  const { runOptions, force, output } = readOptions(given, {
    debug: Boolean(grunt.option('debug')),
    verbose: Boolean(grunt.option('verbose')),
    onNotice: (notice) => grunt.log.writeln(`Notice: ${notice}`),
  });
  const { verbose } = runOptions;
  const run = openRun(runOptions);
  const results = await run.lintListed(files);
  const hasReporter = runOptions.reporter !== undefined;

  // Not through `grunt.log`, which takes `_a_` and `*b*` in source lines for markup.
  if (output || !hasReporter || results.length === 0) {
    process.stdout.write(layOut(results, { verbose, color: usesColor(grunt) }));
  }
  if (output) {
    const shown = output.relativePaths ? namedFrom(dirname(output.file), results) : results;
    const text = hasReporter ? run.reporting.render(shown) : layOut(shown, { verbose });
    writeFileAtomically(resolve(output.file), stripVTControlCharacters(text));
    grunt.log.ok(`Report "${output.file}" created.`);
  } else {
    run.reporting.print(results);
  }
  run.save(results);

  const failure = findFailure(results, runOptions);
  if (failure && hasLimit(runOptions)) grunt.log.error(failure.reason);
  return force || !failure;
}

function usesColor(grunt: IGrunt): boolean {
  const asked: unknown = grunt.option('color');
  return typeof asked === 'boolean' ? asked : process.stdout.isTTY && !process.env.NO_COLOR;
}

function namedFrom(folder: string, results: FileResult[]): FileResult[] {
  return results.map((result) => ({ ...result, name: relative(resolve(folder), result.path) }));
}

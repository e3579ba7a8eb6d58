import { statSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import {
  codeFrame,
  findFailure,
  isVueBlock,
  openRun,
  printFormatted,
  type FileResult,
  type Finding,
  type Run,
} from '@hintkit/engine';
import type { PluginContext, RollupLog } from 'rollup';
import { createSelector, type Settings } from './options.ts';

/** What a build and a dev server both do with modules. */
export interface Linter extends Run {
  /** The files behind these module ids that are to be linted, as paths from the working folder. */
  select(ids: Iterable<string>): string[];
  show(context: PluginContext, results: FileResult[]): Promise<void>;
  /** Throws the host's error if these results fail a build. */
  enforce(context: PluginContext, results: FileResult[]): void;
}

export function createLinter(settings: Settings, cwd: string): Linter {
  const { runOptions, formatter } = settings;
  const run = openRun({ ...runOptions, cwd });
  const isSelected = createSelector(settings, cwd);
  return {
    ...run,
    select(ids) {
      const files = new Set(Array.from(ids, fileOf).filter((file) => file !== undefined));
      return [...files]
        .filter((file) => isSelected(file) && isFile(file))
        .map((file) => relative(cwd, file))
        .sort();
    },
    async show(context, results) {
      if (typeof formatter === 'function') return printFormatted(formatter, results);
      if (runOptions.reporter) return run.reporting.print(results);
      for (const { path, findings } of results) {
        for (const finding of findings) context.warn(toLog(path, finding));
      }
    },
    enforce(context, results) {
      const failure = findFailure(results, runOptions);
      if (failure) context.error(plainError(`${failure.reason} See ${failure.files.join(', ')}.`));
    },
  };
}

/** An error whose message says it all. The host would print a stack beside it. */
export function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}

/** By convention `\0` marks a virtual module. Vite's `?raw` and `?url` import a file as data, not as code. */
function fileOf(id: string): string | undefined {
  if (id.includes('\0') || !isAbsolute(id) || isVueBlock(id) || /[?&](raw|url)\b/.test(id)) return undefined;
  return id.includes('?') && !isFile(id) ? id.slice(0, id.indexOf('?')) : id;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function toLog(file: string, finding: Finding): RollupLog {
  const { message, code, line, column } = finding;
  const log = { message: `${message} (${code})`, id: file, pluginCode: code };
  // A finding about the config has no place. Rollup counts columns from 0.
  return line < 1 ? log : { ...log, loc: { file, line, column: column - 1 }, frame: codeFrame(finding) };
}

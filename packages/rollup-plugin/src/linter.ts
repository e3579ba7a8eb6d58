import { isAbsolute, relative, resolve } from 'node:path';
import {
  codeFrame,
  escapeLineStart,
  findFailure,
  HintkitError,
  isCodeRequest,
  openRun,
  printFormatted,
  statOf,
  type FileResult,
  type Finding,
  type Run,
  type RunOptions,
} from '@hintkit/engine';
import type { PluginContext, RollupLog } from 'rollup';
import { createSelector, type Settings } from './options.ts';
import { isRollupBefore } from './versions.ts';
import { isBundled, type ViteConfig, type ViteContext } from './vite.ts';

/** What a build and a dev server both do with modules. */
export interface Linter extends Run {
  options: RunOptions & { cwd: string };
  vite: ViteConfig | undefined;
  /** The files behind these module ids that are to be linted, as paths from the working folder. */
  select(ids: Iterable<string>): string[];
  show(context: PluginContext, results: FileResult[]): Promise<void>;
  /** Throws if these results fail a build. */
  enforce(results: FileResult[]): void;
}

export function createLinter(settings: Settings, cwd: string, vite: ViteConfig | undefined): Linter {
  const { formatter } = settings;
  const options = { ...settings.runOptions, cwd };
  const run = openRun(options);
  const isSelected = createSelector(settings, cwd);
  // Vite bundles packages into `deps`, `deps_ssr` and the like.
  const prebundled = vite && resolve(vite.cacheDir, 'deps');
  return {
    ...run,
    options,
    vite,
    select(ids) {
      const files = new Set(Array.from(ids, fileOf).filter((file) => file !== undefined));
      return [...files]
        .filter((file) => isSelected(file) && !(prebundled && file.startsWith(prebundled)) && isFile(file))
        .map((file) => relative(cwd, file))
        .sort();
    },
    async show(context, results) {
      if (typeof formatter === 'function') return printFormatted(formatter, results);
      if (options.reporter) return run.reporting.print(results);
      const addsPlace = (vite?.command === 'build' || isBundled(context)) && !putsPlaceInMessage(context);
      for (const { path, name, findings } of results) {
        for (const finding of findings)
          context.warn(toLog(path, finding, addsPlace ? placeOf(name, finding) : ''));
      }
    },
    enforce(results) {
      const failure = findFailure(results, options);
      if (failure) throw new HintkitError(`${failure.reason} See ${failure.files.join(', ')}.`);
    },
  };
}

/** By convention `\0` marks a virtual module. */
function fileOf(id: string): string | undefined {
  if (id.includes('\0') || !isAbsolute(id)) return undefined;
  const [file = id, query = ''] = id.includes('?') && !isFile(id) ? id.split(/\?(.*)/s) : [];
  return isCodeRequest(file, query) ? resolve(file) : undefined;
}

const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

/** Where Vite bundles, it prints a warning's message alone. */
function putsPlaceInMessage(context: ViteContext): boolean {
  return !context.meta.rolldownVersion && !isRollupBefore(context, '4.13');
}

function placeOf(name: string, { line, column }: Finding): string {
  return `${escapeLineStart(name)}${line < 1 ? '' : `:${line}:${column}`}: `;
}

function toLog(file: string, finding: Finding, place: string): RollupLog {
  const { message, code, line, column } = finding;
  const log = { message: `${place}${message} (${code})`, id: file, pluginCode: code };
  // A finding about the config has no place. Rollup counts columns from 0.
  return line < 1 ? log : { ...log, loc: { file, line, column: column - 1 }, frame: codeFrame(finding) };
}

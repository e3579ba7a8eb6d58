import { relative, resolve, sep } from 'node:path';
import { unlessBroken } from '../core/base/errors.ts';
import { isModern } from '../core/base/modes.ts';
import { isWithin } from '../files/paths.ts';
import { Project } from '../project/project.ts';
import type { FailOn } from '../project/session-options.ts';
import { outputsOf } from '../reports/report-files.ts';
import type { FileResult } from '../run/types.ts';
import type { RunOptions } from './run.ts';

/** Turns a build's results into the text to print. */
export type Formatter = (results: FileResult[]) => string | Promise<string>;

export async function printFormatted(formatter: Formatter, results: FileResult[]): Promise<void> {
  const text = await formatter(results);
  if (text) console.log(text);
}

/** Findings fail a bundle only on request, which a level of "error" is.
 * As on the command line, a limit on warnings lets no error pass. */
export function bundlerFailOn(asked: {
  onError?: boolean;
  onWarning?: boolean;
  maxWarnings?: number;
}): FailOn {
  if (asked.onWarning) return 'warning';
  if (asked.onError ?? asked.maxWarnings !== undefined) return 'error';
  return asked.onError === false ? 'never' : 'rules';
}

/** The working folder, as on the command line, unless the build was started from outside its project. */
export function workingFolderFor(root: string): string {
  const cwd = process.cwd();
  return isWithin(cwd, resolve(root)) ? cwd : resolve(root);
}

/** Whether a file belongs to an installed package. The project itself may lie in a `node_modules`. */
export function isInstalled(file: string, cwd: string): boolean {
  return relative(cwd, file).split(sep).includes('node_modules');
}

/** A config that is broken counts as modern, so that linting the file reports it. */
export function hasModernConfig(file: string, options: RunOptions, cwd: string): boolean {
  return unlessBroken(() => isModern(new Project(options, cwd).configs.configOf(file).options)) ?? true;
}

/** Whether a module is a file's code, going by its query, such as `?raw`. Bundlers import other things too. */
export function isCodeRequest(file: string, query: string): boolean {
  if (!query) return true;
  const parameters = new URLSearchParams(query);
  if (parameters.has('raw') || parameters.get('url') === '') return false;
  // A component's plugin imports each of its blocks again. It is linted as a whole, but for a `<script src>`.
  const format = ['vue', 'svelte', 'astro'].find((name) => parameters.has(name));
  return !format || (parameters.get('type') === 'script' && !file.endsWith(`.${format}`));
}

/**
 * The folders that a bundler may watch, which it does to any depth. One that holds the project, the `bundles`
 * or a report would have each build start the next.
 */
export function watchableFolders(folders: string[], options: RunOptions, bundles: string[]): string[] {
  if (folders.length === 0) return folders;
  const written = [
    resolve(options.cwd ?? '.'),
    ...bundles.map((path) => resolve(path)),
    ...outputsOf(options),
  ];
  return folders.filter((folder) => !written.some((path) => isWithin(folder, path)));
}

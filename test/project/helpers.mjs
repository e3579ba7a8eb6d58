import path from 'node:path';
import { lintFiles } from 'hintkit';
import { createProject } from '../support/index.mjs';

/** A line with exactly one finding, W033, under any config. */
export const SLOPPY = 'Math.abs(1)\n';

/** Findings as `file:line:code`. */
export function summarize(results) {
  return results.flatMap(({ name, findings }) =>
    findings.map(({ line, code }) => `${name.replaceAll(path.sep, '/')}:${line}:${code}`),
  );
}

/** Lints a folder, and gives the results, their summary, the files' names and the notices. */
export async function lintIn(cwd, targets = ['.'], options = {}) {
  const notices = [];
  const results = await lintFiles(targets, { cwd, onNotice: (notice) => notices.push(notice), ...options });
  const names = results.map(({ name }) => name.replaceAll(path.sep, '/'));
  return { results, names, notices, found: summarize(results) };
}

/** Makes a project that has a config, and lints it. */
export function lintProject(t, files, targets, options) {
  return lintIn(createProject(t, { '.jshintrc': {}, ...files }), targets, options);
}

/** Files of these names that have one finding each. */
export function sloppy(...names) {
  return Object.fromEntries(names.map((name) => [name, SLOPPY]));
}

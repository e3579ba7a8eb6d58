import type { Project } from '../project/project.ts';
import { floodHint, isFlood } from '../project/setup/vendored.ts';
import type { LintedSource } from './lint-request.ts';
import type { FileResult } from './types.ts';

const NEWER_SYNTAX = 'no-newer-syntax';

/** Gives a notice where one line of set-up would end many of a file's findings. */
export function giveAdvice(
  project: Project,
  { request, result }: LintedSource,
  { findings, mapped }: FileResult,
): void {
  const { disk } = project;
  const { file, options } = request.config;
  const namesEdition =
    options.esversion ?? options.es3 ?? options.es5 ?? options.esnext ?? options.enforceall;
  if (namesEdition === undefined && findings.some(({ rule }) => rule === NEWER_SYNTAX))
    disk.notify(
      `A config without "esversion" allows only ES5. For today's syntax and the checks for bugs, add "extends": "hintkit:recommended" to ${file ? disk.show(file) : 'the options'}.`,
    );

  // Findings that a baseline holds, or that a map has moved, fill no report.
  const hint =
    result.looks &&
    !mapped &&
    isFlood(findings.length) &&
    floodHint(project, request.source.path, result.looks);
  if (hint) disk.notify(hint);
}

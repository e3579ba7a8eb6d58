import {
  fromJshintResults,
  toFinding,
  toJshintData,
  toJshintResults,
  type FailureOptions,
  type FileResult,
  type JshintError,
  type JshintResult,
} from '@hintkit/engine';
import type { Annotation, File } from './files.ts';

export function annotate(file: File, result: FileResult, failure: FailureOptions): void {
  const results = toJshintResults(result.mapped ?? [result]);
  const success = results.length === 0;
  const annotation: Annotation = { ...file.jshint, success, errorCount: results.length, results };

  if (success) {
    delete annotation.opt;
    delete annotation.data;
    // A clean file shows `success` alone, yet code that counts findings need not test for it first.
    Object.defineProperties(annotation, {
      errorCount: { enumerable: false },
      results: { enumerable: false },
    });
  } else {
    annotation.opt = { ...result.options };
    delete annotation.opt.globals;
    annotation.data = toJshintData([result]);
  }
  file.jshint = annotation;
  const errors = results.map(({ error }) => error);
  file._hintkit = () => ({ result, failure, errors });
}

const isUntouched = (listed: JshintResult[], errors: JshintError[], { name }: FileResult): boolean =>
  listed.length === errors.length &&
  listed.every(({ file, error }, index) => file === name && error === errors[index]);

/** What reporters go by: `file.jshint` as it stands, since other plugins add to it and take from it. */
export function resultsOf(file: File): FileResult[] {
  const { jshint } = file;
  if (!jshint || jshint.ignored) return [];
  const listed = jshint.success ? [] : (jshint.results ?? []);
  const { result: linted, errors = [] } = file._hintkit?.() ?? {};
  const known = linted ? (linted.mapped ?? [linted]) : [];
  if (linted && !linted.mapped && isUntouched(listed, errors, linted)) return known;

  // A finding knows its exact column, which JSHint's form of it has lost.
  const findings = known.flatMap((result) => result.findings);
  const findingOf = new Map(errors.map((error, index) => [error, findings[index]]));
  const others = listed.filter((entry) => !known.some(({ name }) => name === entry.file));
  return [
    ...known.map((result) => ({
      ...result,
      mapped: undefined,
      findings: listed
        .filter((entry) => entry.file === result.name)
        .map(({ error }) => findingOf.get(error) ?? toFinding(withCode(error))),
    })),
    ...fromJshintResults(others.map((entry) => ({ ...entry, error: withCode(entry.error) }))),
  ];
}

/** Other tools' findings may lack a code. They count as warnings. */
export function withCode(error: JshintError): JshintError {
  return { ...error, code: error.code ?? 'W000' };
}

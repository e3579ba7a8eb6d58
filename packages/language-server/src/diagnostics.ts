import { entryOf } from '@hintkit/engine';
import { DiagnosticSeverity, DiagnosticTag, type Diagnostic, type Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Extent, Outcome, Place, Problem } from './linter/protocol.ts';

const SOURCE = 'hintkit';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

const TOP: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** A diagnostic, and the document that it belongs in. */
export interface Addressed {
  uri: string;
  diagnostic: Diagnostic;
}

export function rangeOf(document: TextDocument, { start, end }: Extent): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function toDiagnostic(document: TextDocument, problem: Problem): Diagnostic {
  const { code, severity, message, help } = problem;
  return {
    range: rangeOf(document, problem),
    severity: SEVERITIES[severity],
    source: SOURCE,
    code,
    message: help === undefined ? message : `${message} ${help}`,
    ...(entryOf(problem)?.isUnnecessary && { tags: [DiagnosticTag.Unnecessary] }),
  };
}

/** A fault in a config is shown where it lies, and at the top of the document too, which would else seem clean. */
export function diagnosticsOf(
  document: TextDocument,
  { problems, failure }: Outcome,
  uriOf: (path: string) => string,
): { own: Diagnostic[]; elsewhere: Addressed[] } {
  const own: Diagnostic[] = [];
  const elsewhere: Addressed[] = [];
  const add = (diagnostic: Diagnostic, cause: Place | undefined, prefix = ''): void => {
    const location = cause && { uri: uriOf(cause.path), range: cause.range };
    if (location) elsewhere.push({ uri: location.uri, diagnostic: { ...diagnostic, range: location.range } });
    own.push({
      ...diagnostic,
      message: prefix + (diagnostic.message as string),
      ...(location && { relatedInformation: [{ location, message: 'The cause is here.' }] }),
    });
  };

  for (const problem of problems) add(toDiagnostic(document, problem), problem.cause);
  if (failure) {
    const { message, cause } = failure;
    add({ range: TOP, severity: DiagnosticSeverity.Error, source: SOURCE, message }, cause, 'Not linted. ');
  }
  return { own, elsewhere };
}

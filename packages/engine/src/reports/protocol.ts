import path from 'node:path';
import { severityOf, toJshintError, type Finding, type JshintError } from '../core/base/finding.ts';
import { detachedResult } from '../run/detached-result.ts';
import { remember } from '../core/base/memo.ts';
import type { FileResult } from '../run/types.ts';
import type { JshintFileData, JshintResult } from './formats/types.ts';

/** A JSHint reporter's first argument. */
export function toJshintResults(results: FileResult[]): JshintResult[] {
  const converted: JshintResult[] = [];
  for (const { name: file, findings } of results) {
    for (const finding of findings) converted.push({ file, error: toJshintError(finding) });
  }
  return converted;
}

/**
 * A JSHint reporter's second argument. An entry costs a second lint and most reporters read none, so each is
 * made when it is first read. The laziness is in the array's slots, which leaves the entries plain objects.
 */
export function toJshintData(results: FileResult[]): JshintFileData[] {
  const data: JshintFileData[] = [];
  results.forEach((result, index) => {
    let entry: JshintFileData | undefined;
    Object.defineProperty(data, index, {
      configurable: true,
      enumerable: true,
      get: () => (entry ??= { ...result.data(), file: result.name }),
      set(replacement: JshintFileData) {
        entry = replacement;
      },
    });
  });
  // Without this, `console.log(data)` would show `[Getter/Setter]` for each entry.
  return Object.defineProperty(data, Symbol.for('nodejs.util.inspect.custom'), { value: () => [...data] });
}

/** The reverse of `toJshintError`, for findings that another linter made. Tabs are taken as four columns. */
export function toFinding(error: JshintError): Finding {
  const {
    code,
    reason: message,
    raw: template = message,
    line,
    character,
    evidence = '',
    a,
    b,
    c,
    d,
  } = error;
  const column = columnOf(character, evidence);
  const severity = severityOf(code, error.level);
  return {
    ...(error.level && { level: error.level }),
    code,
    severity,
    message,
    template,
    args: [a, b, c, d],
    line,
    character,
    column,
    evidence,
  };
}

function columnOf(character: number, evidence: string): number {
  const tabWidth = 4;
  let column = character;
  let tab = evidence.indexOf('\t');
  while (tab !== -1 && tab < column - 1) {
    column = Math.max(column - (tabWidth - 1), tab + 1);
    tab = evidence.indexOf('\t', tab + 1);
  }
  return column;
}

/** Lets a format of ours serve where a JSHint reporter is called for. `data` adds the clean files. */
export function fromJshintResults(
  results: JshintResult[],
  data: JshintFileData[] = [],
  cwd = process.cwd(),
): FileResult[] {
  const findings = new Map<string, Finding[]>(data.map(({ file }) => [file, []]));
  for (const { file, error } of results) {
    remember(findings, file, () => []).push(toFinding(error));
  }
  return Array.from(findings, ([name, found]) =>
    detachedResult({ name, path: path.resolve(cwd, name), findings: found, suppressions: [], lineCount: 0 }),
  );
}

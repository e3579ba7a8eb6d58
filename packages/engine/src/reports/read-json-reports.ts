import path from 'node:path';
import type { Finding } from '../core/base/finding.ts';
import { isRecord } from '../files/json.ts';
import { compareText } from '../files/paths.ts';
import type { FileResult } from '../run/types.ts';
import { JSON_REPORT_VERSION, type JsonFile, type JsonFinding, type JsonReport } from './formats/json.ts';
import { detachedResult } from '../run/detached-result.ts';
import { checkShards, isShard } from './shard-set.ts';
import { isCount, isString, listOf, objectWith, optional, readStoredJson } from './stored-json.ts';

const isFinding = objectWith({
  code: isString,
  severity: (value) => value === 'error' || value === 'warning' || value === 'info',
  rule: optional(isString),
  level: optional((value) => value === 'warn' || value === 'error'),
  message: isString,
  help: optional(isString),
  line: isCount,
  column: Number.isInteger,
  character: Number.isInteger,
  startLine: optional(isCount),
  startColumn: optional(isCount),
  endLine: optional(isCount),
  endColumn: optional(isCount),
  evidence: optional(isString),
  template: isString,
  args: Array.isArray,
});

const isFile = objectWith({
  name: isString,
  path: isString,
  lineCount: isCount,
  findings: listOf(isFinding),
  baselined: optional(isCount),
  suppressions: listOf(objectWith({ line: isCount, directive: isString })),
  longLines: optional((value) => isRecord(value) && Object.values(value).every(isString)),
});

const JSON_REPORT = {
  noun: 'JSON report',
  version: JSON_REPORT_VERSION,
  check: objectWith({ shard: optional(isShard), files: listOf(isFile) }),
};

/** Joins `json` reports into the results of one run, sorted by path. A file in two reports counts once. */
export function readJsonReports(files: string[], cwd: string): FileResult[] {
  const results = new Map<string, FileResult>();
  const parts = files.map((file) => {
    const report = readStoredJson<JsonReport>(path.resolve(cwd, file), JSON_REPORT);
    for (const entry of report.files) results.set(entry.path, toFileResult(entry, cwd));
    return { name: path.relative(cwd, path.resolve(cwd, file)), shard: report.shard };
  });
  checkShards(parts);
  return [...results.values()].sort((a, b) => comparePaths(a.path, b.path));
}

function toFileResult(file: JsonFile, cwd: string): FileResult {
  const { name, lineCount, baselined, suppressions, longLines } = file;
  const restore = (finding: JsonFinding): Finding => ({
    ...finding,
    args: finding.args.map((argument) => argument ?? undefined),
    evidence: finding.evidence ?? longLines?.[finding.line] ?? '',
  });
  const findings = file.findings.map(restore);
  const absolute = path.resolve(cwd, file.path);
  return detachedResult({ name, path: absolute, lineCount, findings, baselined, suppressions });
}

/** The order of a walk: a folder's contents come where its name does. */
function comparePaths(a: string, b: string): number {
  return compareText(a.replaceAll(path.sep, '\0'), b.replaceAll(path.sep, '\0'));
}

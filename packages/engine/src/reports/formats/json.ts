import type { Finding } from '../../core/base/finding.ts';
import type { Suppression } from '../../core/base/lint-types.ts';
import { portablePath } from '../../files/paths.ts';
import type { Shard } from '../../project/select/shard.ts';
import type { FileResult } from '../../run/types.ts';
import { version } from '../../platform/version.ts';
import { toJsonDocument } from '../../core/base/escape.ts';
import { totalsOf, type Totals } from './totals.ts';
import type { Format } from './types.ts';

export const JSON_REPORT_VERSION = 1;

/** A longer line is stored once, since a minified file would otherwise be repeated for each finding. */
const LONGEST_INLINE_EVIDENCE = 1000;

export interface JsonReport {
  version: number;
  tool: { name: string; version: string };
  /** Set by a run on one share of the files, so that a merge can tell when another is missing. */
  shard?: Shard;
  totals: Totals;
  files: JsonFile[];
}

export interface JsonFile {
  name: string;
  /** From the working folder, so that a report can be merged in another checkout. */
  path: string;
  lineCount: number;
  findings: JsonFinding[];
  /** How many more the baseline holds, if any. */
  baselined?: number;
  suppressions: Suppression[];
  /** By line number, the evidence of the findings that have none of their own. */
  longLines?: Record<number, string>;
}

export type JsonFinding = Omit<Finding, 'evidence' | 'args' | 'fix'> & {
  evidence?: string;
  args: (string | number | null)[];
};

export const json: Format = (results, { cwd, shard }) =>
  toJsonDocument({
    version: JSON_REPORT_VERSION,
    tool: { name: 'hintkit', version },
    shard,
    totals: totalsOf(results),
    files: results.map((result) => toJsonFile(result, cwd)),
  } satisfies JsonReport);

function toJsonFile(result: FileResult, cwd: string): JsonFile {
  const { name, path, lineCount, findings, baselined, suppressions } = result;
  const file: JsonFile = { name, path: portablePath(cwd, path), lineCount, findings: [], suppressions };
  if (baselined) file.baselined = baselined;
  for (const finding of findings) {
    const { code, rule, severity, level, message, help, fatal, template, args, evidence } = finding;
    const { line, column, character, startLine, startColumn, endLine, endColumn } = finding;
    const isLong = evidence.length > LONGEST_INLINE_EVIDENCE;
    if (isLong) (file.longLines ??= {})[line] = evidence;
    file.findings.push({
      code,
      rule,
      severity,
      level,
      message,
      help,
      fatal,
      line,
      column,
      character,
      startLine,
      startColumn,
      endLine,
      endColumn,
      evidence: isLong ? undefined : evidence,
      template,
      args: args.map((argument) => argument ?? null),
    });
  }
  return file;
}

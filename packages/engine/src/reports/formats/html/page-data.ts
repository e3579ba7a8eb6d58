// What the report embeds and its script reads. The script has no Node types, so this file imports none.
import type { Severity } from '../../../core/base/finding.ts';

export interface PageData {
  kinds: FindingKind[];
  files: PageFile[];
  /** How many of the findings fail the run. */
  failing: number;
  /** How many more a baseline holds. */
  baselined: number;
  /** How many files hold code that could not be read, and whose findings are therefore unknown. */
  unread: number;
  /** Messages, advice and source lines, each once. */
  texts: string[];
  /** The repository's source files that the run did not lint. */
  unlinted: SourceFile[];
  /** Oldest first, ending with this run; empty without a history file. */
  trend: TrendPoint[];
}

/** What many findings have in common. */
export interface FindingKind {
  /** The check's name, or the code of a finding that has none. */
  check: string;
  code: string;
  severity: Severity;
  /** The message, with `…` for the parts that vary. */
  summary: string;
  /** Absent for a custom module's code. */
  why: string | undefined;
}

export interface SourceFile {
  /** From the repository's root, with forward slashes. */
  path: string;
  lines: number;
}

export interface PageFile extends SourceFile {
  findings: PageFinding[];
  suppressions: { line: number; directive: string }[];
}

/** A tuple, since member names would be most of a large page. */
export type PageFinding = [
  line: number,
  column: number,
  kindIndex: number,
  messageIndex: number,
  helpIndex: number,
  ...lines: PageLine[],
];

/** A source line, and the part of it that is underlined. */
export type PageLine = [number: number, sourceIndex: number, start: number, end: number];

export interface TrendPoint {
  /** ISO 8601. */
  time: string;
  files?: number;
  errors: number;
  warnings: number;
  infos: number;
  /** Unknown for a run that an earlier release recorded. */
  baselined?: number;
  suppressions: number;
}

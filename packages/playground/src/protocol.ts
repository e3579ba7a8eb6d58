// What the page and its worker say to each other.
import type { Edit, Libraries, LintSettings, Severity } from '@hintkit/engine/browser';

declare global {
  /** In the worker: what the scripts of `parsers/` have set, which run before it. */
  var parsers: Partial<Libraries> | undefined;
}

export interface Request extends Pick<LintSettings, 'extract'> {
  task: 'lint' | 'fix';
  filename: string;
  code: string;
  config: string;
}

export interface ShownFinding {
  check: string;
  code: string;
  severity: Severity;
  message: string;
  help: string | undefined;
  why: string | undefined;
  /** Absent for a finding about the config. `from` and `to` are offsets. */
  place: { line: number; column: number; from: number; to: number } | undefined;
  /** The code could not be read, so nothing else in it was checked. */
  isFatal: boolean;
  fix: Edit[] | undefined;
}

export interface Report {
  kind: 'report';
  findings: ShownFinding[];
  /** How many of them would fail a run. */
  failing: number;
  notices: string[];
}

export type Outcome =
  Report | { kind: 'fixed'; code: string } | { kind: 'broken-config' | 'failure'; message: string };

export type Reply = Outcome | { kind: 'missing-parser'; library: keyof Libraries };

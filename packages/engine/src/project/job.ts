import { fixText } from '../fix/fix-text.ts';
import { lintText } from '../lint/lint-text.ts';
import type { LintSettings } from '../lint/types.ts';
import { pack } from './cache/packing.ts';
import type { SessionOptions } from './types.ts';

/** The part of linting a file that needs no file system, and so can run on any thread. */
export interface Job {
  text: string;
  settings: LintSettings;
  fix: SessionOptions['fix'];
}

export interface PackedOutcome {
  packed: string;
  /** The text after fixes, where they changed it. */
  fixed: string | undefined;
}

export function runJob(job: Job): PackedOutcome {
  const { text, settings, fix } = job;
  const mended = fix ? fixText(text, settings) : undefined;
  const fixed = mended?.output === text ? undefined : mended?.output;
  const reported = reportedText(job, fixed);
  const result = mended?.output === reported ? mended.result : lintText(text, settings);
  return { packed: pack(result, reported), fixed };
}

/** The text that a job's findings point into. */
export function reportedText({ text, fix }: Job, fixed: string | undefined): string {
  return fix === true ? (fixed ?? text) : text;
}

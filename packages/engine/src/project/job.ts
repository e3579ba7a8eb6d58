import { fixText } from '../fix/fix-text.ts';
import { lintText } from '../lint/lint-text.ts';
import type { LintResult, LintSettings } from '../lint/types.ts';
import type { SessionOptions } from './types.ts';

/** The part of linting a file that needs no file system, and so can run on any thread. */
export interface Job {
  text: string;
  settings: LintSettings;
  fix: SessionOptions['fix'];
}

export interface Outcome {
  result: LintResult;
  /** The text after fixes, where they changed it. */
  fixed?: string;
}

export function runJob({ text, settings, fix }: Job): Outcome {
  if (!fix) return { result: lintText(text, settings) };
  const { output, result } = fixText(text, settings);
  if (output === text) return { result };
  return { result: fix === 'dry-run' ? lintText(text, settings) : result, fixed: output };
}

/** The text that a job's findings point into. */
export function reportedText({ text, fix }: Job, fixed: string | undefined): string {
  return fix === true ? (fixed ?? text) : text;
}

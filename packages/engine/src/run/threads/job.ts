import type { LintSettings } from '../../core/base/lint-types.ts';
import { helpersOf, type LoadedModule } from '../../project/config/modules.ts';
import type { SessionOptions } from '../../project/session-options.ts';
import { appearanceOf } from '../../project/setup/vendored.ts';
import { pack } from '../cache/packing.ts';
import type { Packed, TextResult } from '../text-result.ts';
import { linterFor } from './heavy-text.ts';

/** The part of linting a file that needs no file system, and so can run on any thread. */
export interface Job {
  text: string;
  settings: LintSettings;
  fix: SessionOptions['fix'];
}

/** What a worker posts back. */
export interface PostedOutcome {
  packed: Packed;
  /** The text after fixes, where they changed it. */
  fixed?: string | undefined;
}

export interface Outcome extends Pick<PostedOutcome, 'fixed'> {
  result: TextResult;
}

export function runJob(job: Job, modules: LoadedModule[]): PostedOutcome {
  const { text, fix } = job;
  const settings = { ...job.settings, modules };
  const { lintText, fixText } = linterFor(text);
  const mended = fix ? fixText(text, settings) : undefined;
  const fixed = mended?.output === text ? undefined : mended?.output;
  const reported = reportedText(job, fixed);
  const result = mended?.output === reported ? mended.result : lintText(text, settings);
  const helpers = helpersOf(modules);
  const facts = {
    appearance: appearanceOf(reported, result.lineCount),
    helpers: helpers.length > 0 ? helpers : undefined,
  };
  return { packed: pack({ ...result, ...facts }, reported), fixed };
}

/** The text that a job's findings point into. */
export function reportedText({ text, fix }: Job, fixed: string | undefined): string {
  return fix === true ? (fixed ?? text) : text;
}

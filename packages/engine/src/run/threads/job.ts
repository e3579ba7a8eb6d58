import type { LintSettings } from '../../core/base/lint-types.ts';
import { Lines } from '../../core/source/lines.ts';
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
  skipsBundle: boolean | undefined;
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

/** From this many characters, a minified text is worth not linting. */
const BUNDLE_LENGTH = 20_000;
/** Beyond this much for each line, since a file that is written by hand may hold one minified line. */
const LONG_LINE = 100;

export function runJob(job: Job, modules: LoadedModule[]): PostedOutcome {
  const { text, fix } = job;
  const lineCount = new Lines(text).written;
  const appearance = appearanceOf(text, lineCount);
  const isBundle = appearance === 'minified' && text.length >= BUNDLE_LENGTH + lineCount * LONG_LINE;
  if (isBundle && job.skipsBundle)
    return {
      packed: pack({ findings: [], suppressions: [], lineCount, appearance, bundle: 'skipped' }, text),
    };

  const settings = { ...job.settings, modules };
  const { lintText, fixText } = linterFor(text);
  const mended = fix ? fixText(text, settings) : undefined;
  const fixed = mended?.output === text ? undefined : mended?.output;
  const reported = reportedText(job, fixed);
  const result = mended?.output === reported ? mended.result : lintText(text, settings);
  const helpers = helpersOf(modules);
  const facts = {
    appearance,
    bundle: isBundle ? ('linted' as const) : undefined,
    helpers: helpers.length > 0 ? helpers : undefined,
  };
  return { packed: pack({ ...result, ...facts }, reported), fixed };
}

/** The text that a job's findings point into. */
export function reportedText({ text, fix }: Job, fixed: string | undefined): string {
  return fix === true ? (fixed ?? text) : text;
}

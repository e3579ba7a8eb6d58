import { MAX_SOURCE_BYTES } from '../core/base/limits.ts';
import { fileFinding } from '../core/lint/file-finding.ts';
import { decode } from '../files/decode.ts';
import { borrowSource } from '../files/source-file.ts';
import { refusal } from './cache/packing.ts';
import type { ResultCache } from './cache/result-cache.ts';
import type { LintRequest } from './lint-request.ts';
import type { TextResult } from './text-result.ts';
import { PendingJob } from './threads/pending-job.ts';
import { validateRules } from './validate-rules.ts';

/** A source's result where the cache has it or the source cannot be linted; else the job that will give it. */
export function startLint(cache: ResultCache, request: LintRequest): TextResult | PendingJob {
  const { source, config, settings, fix, skipsBundle } = request;
  const slot = cache.slotFor(request);
  const serves = (result: TextResult): boolean => skipsBundle === true || result.bundle !== 'skipped';
  const unread = source.contents === undefined ? slot?.findByStamp(source) : undefined;
  if (unread && serves(unread)) return unread;

  const contents = source.contents ?? borrowSource(source);
  const size = typeof contents === 'number' ? contents : contents.length;
  if (typeof contents === 'number' || size > MAX_SOURCE_BYTES)
    return refusal(fileFinding('E081', size, MAX_SOURCE_BYTES));

  const known = slot?.findByContents(contents);
  if (known && serves(known)) return known;
  const text = decode(contents)?.text;
  if (text === undefined) return refusal(fileFinding('E080'));
  validateRules(config);
  return new PendingJob(source.name, { text, settings, fix, skipsBundle }, config, slot);
}

import type { FileResult } from '../../run/types.ts';
import { countFailing } from '../../run/verdict.ts';
import type { FormatContext } from './types.ts';

/** A summary's words on how many findings fail the run. */
export function failingShare(results: FileResult[], { limits = {} }: FormatContext): string {
  const count = countFailing(results, limits);
  return `${count || 'none'} ${count > 1 ? 'fail' : 'fails'} the run`;
}

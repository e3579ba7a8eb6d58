import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';

/** People do not put this many variables on a line, not even on one that holds much data. */
const MOST_ON_A_LINE = 200;

export const isMinified = perFile(({ scopes: { references }, text }: LintedFile): boolean => {
  for (let index = MOST_ON_A_LINE; index < references.length; index += MOST_ON_A_LINE) {
    const lineEnd = text.indexOf('\n', references[index - MOST_ON_A_LINE]!.id.start);
    if (lineEnd === -1 || lineEnd > references[index]!.id.start) return true;
  }
  return false;
});

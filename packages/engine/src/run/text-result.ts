import type { Finding } from '../core/base/finding.ts';
import type { LintResult } from '../core/base/lint-types.ts';
import type { Question } from '../core/base/questions.ts';
import type { Summary } from '../core/base/summary.ts';
import type { Helper } from '../project/config/modules.ts';
import type { Appearance } from '../project/setup/vendored.ts';

/** The small parts of a result. */
export interface Facts extends Pick<LintResult, 'suppressions' | 'lineCount'> {
  /** Set where the text does not appear to be written by hand. */
  appearance?: Appearance | undefined;
  /** Set for a large minified text, with whether it was linted all the same. */
  bundle?: 'linted' | 'skipped' | undefined;
  /** The files that custom modules required while they ran. */
  helpers?: Helper[] | undefined;
}

export const PACKED_PARTS = ['facts', 'findings', 'summary', 'questions', 'proposals'] as const;

/** A result as the cache keeps it and a worker posts it. A part that holds nothing is empty. */
export type Packed = Record<(typeof PACKED_PARTS)[number], string>;

/** The result of linting a text by itself, with all that a later run needs in order not to read the text again. */
export interface TextResult extends Facts {
  readonly findings: Finding[];
  readonly summary: Summary;
  /** What it asks of the rest of the project. The proposals stay packed, since good code's are all dropped. */
  readonly questions: Question[];
  readonly packed: Packed;
  /** The digest of the text, where the cache has made one. */
  readonly contents?: string | undefined;
}

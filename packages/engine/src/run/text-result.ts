import type { Finding } from '../core/base/finding.ts';
import type { LintResult } from '../core/base/lint-types.ts';
import type { Question } from '../core/base/questions.ts';
import type { Helper } from '../project/config/modules.ts';
import type { Appearance } from '../project/setup/vendored.ts';

/** The result of linting a text by itself, with all that a later run needs in order not to read the text again. */
export interface TextResult extends Omit<LintResult, 'proposals'> {
  /** What it asks of the rest of the project. */
  questions: Question[];
  /** What may come of the questions. It stays packed, since good code's are all answered with no. */
  proposals: string;
  /** Set where the text does not appear to be written by hand. */
  appearance?: Appearance;
  /** The files that custom modules required while they ran. */
  helpers?: Helper[];
}

/** The result of a file that cannot be linted. */
export const refusal = (finding: Finding): TextResult => ({
  findings: [finding],
  suppressions: [],
  lineCount: 0,
  questions: [],
  proposals: '',
});

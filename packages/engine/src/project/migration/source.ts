import type { FileRules } from '../eslint/child/describe-task.ts';

/** What a linter does with a file: its rules for it, or nothing because it ignores the file or is not run on it. */
export type Verdict = FileRules | 'ignored' | undefined;

/** Another linter's set-up. Its paths and globs start from the working folder. */
export interface Source {
  tool: 'ESLint' | 'oxlint';
  /** The configs that were found, as messages show them. */
  names: string[];
  /** What they say in `files`. They are only candidates, which the verdicts bear out or not. */
  fileGlobs: string[];
  /** The same for what they ignore, in the order written. */
  ignoreGlobs: string[];
  verdictsOf(paths: string[]): Verdict[];
  /** Does the project run the linter on this file? */
  isRunOn(path: string, rules: FileRules): boolean;
  /** For each package, the globs that it is run on. */
  scopeGlobs: string[][];
  /** What could not be carried over. */
  notes: string[];
}

import type { LintOptions } from '../base/lint-types.ts';

/** The options of a file that has no config of any kind. */
export const RECOMMENDED: LintOptions = {
  esversion: 'latest',
  modern: true,
  bugs: true,
  lenient: true,
  gitignore: true,
  autoIgnore: true,
  imports: true,
};

/** What `extends` can name, beside files and packages. */
export const PRESETS: ReadonlyMap<unknown, LintOptions> = new Map([
  ['hintkit:recommended', RECOMMENDED],
  ['hintkit:strict', { ...RECOMMENDED, suspect: true, undef: true, unused: true }],
]);

import { invalidOption } from '../options/problems.ts';
import type { CheckOption } from '../rules/check-options.ts';
import * as index from '../rules/index.ts';
import type { Check, Rule } from '../rules/rule.ts';
import { unlintedScript, unreadableMarkup } from '../source/embedded.ts';
import { tooManyErrors, unreadableFile, unusedDirective } from './file-finding.ts';
import { missingScript, undefinedHandler, unreadTemplate } from './page-checks.ts';

/** The checks that have rules. */
export const CHECKS: readonly Check[] = Object.values(index);

/** With those whose findings come from reading the config, the markup and the file. */
export const ALL_CHECKS: readonly Check[] = [
  ...CHECKS,
  invalidOption,
  unreadableFile,
  unreadableMarkup,
  unlintedScript,
  unreadTemplate,
  missingScript,
  undefinedHandler,
  unusedDirective,
  tooManyErrors,
];

export const rulesOf = (check: Check): Rule[] => [check, ...(check.parts ?? [])];

export const optionsOf = (check: Check): Record<string, CheckOption> =>
  Object.assign({}, ...rulesOf(check).map(({ options }) => options)) as Record<string, CheckOption>;

/** The plugins whose rules extend ESLint's own under the same names, as they are usually prefixed. */
const EXTENDING =
  /^(?:eslint|@typescript-eslint|typescript|ts|@stylistic(?:\/[jt]s)?|style|@?babel|unused-imports)\//;

let byName: Map<string, Check> | undefined;

/** The check that goes by a name, here or in another tool. */
export function checkNamed(written: string): Check | undefined {
  byName ??= new Map(
    ALL_CHECKS.flatMap((check) => [check.name, ...(check.aliases ?? [])].map((name) => [name, check])),
  );
  return byName.get(
    written
      .replace(EXTENDING, '')
      .replace(/^(?:import-x|i)\//, 'import/')
      .replace(/^node\//, 'n/'),
  );
}

/** JSHint gives some codes to several checks. */
export const checksWithCode = (code: string): Check[] =>
  ALL_CHECKS.filter((check) => rulesOf(check).some(({ codes }) => Object.hasOwn(codes, code)));

/** The name of the check that goes by this name, if it can be switched off. */
export function switchableNameOf(written: string): string | undefined {
  const check = checkNamed(written);
  return check?.isRequired ? undefined : check?.name;
}

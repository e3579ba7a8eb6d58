// What the checks that `rules` names leave alone in a component, as ESLint's rules of those names do.
import type { Report } from '../../base/codes.ts';
import { NamedChecks } from '../../options/named-checks.ts';
import type { Options } from '../../options/options.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { perFile } from '../../rules/per-file.ts';
import { rowsOf } from '../check-table.ts';
import { checkNamed } from '../registry.ts';

const ABOUT_GLOBALS = new Set(['no-alert', 'no-restricted-globals']);

/** The file's options without `rules`, as they are and with what is almost surely a mistake. */
const unnamedOptionsOf = perFile(({ options }: LintedFile): Options[] => {
  const unnamed = { ...options, named: new NamedChecks() };
  return [unnamed, { ...unnamed, bugs: true, lenient: true }];
});

/** A team's ESLint never applied its policy or its taste to a Vue template, so such a finding would fail a green build. */
export function isOnlyForScripts({ rule, code }: Report, file: LintedFile): boolean {
  const check = file.options.named.has(rule) ? checkNamed(rule) : undefined;
  const isOnUnder = (options: Options): boolean =>
    rowsOf(check!).some((row) => code in row.under(options).codes);
  return check !== undefined && !unnamedOptionsOf(file).some(isOnUnder);
}

/** The `open` of `{#if open}` is no global where a script declares it. */
export function mistakesForGlobal(
  { rule, offset, a }: Report,
  file: LintedFile,
  declared: ReadonlyMap<string, unknown>,
): boolean {
  const name = String(a);
  return (
    ABOUT_GLOBALS.has(rule) &&
    declared.has(name) &&
    file.scopes.usesOf(name).some(({ id }) => id.start === offset)
  );
}

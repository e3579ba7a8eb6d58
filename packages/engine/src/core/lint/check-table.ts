// Resolves a config to one table: which codes of each check are reported, and with what options.
import { remember } from '../base/memo.ts';
import { isOwnCode } from '../options/code-switch.ts';
import type { Options } from '../options/options.ts';
import { OPTION_TABLE } from '../options/table.ts';
import type { CheckOption } from '../rules/check-options.ts';
import type { ConfiguredRule, RuleSettings } from '../rules/linted-file.ts';
import type { Check, Defaults, Rule } from '../rules/rule.ts';
import { rulesOf } from './registry.ts';

function optionAllows({ option, enabled }: Defaults, options: Options): boolean {
  if (!option) return true;
  return Boolean(
    enabled
      ? enabled(options)
      : OPTION_TABLE[option].group === 'relaxing'
        ? !options[option]
        : options[option],
  );
}

function groupAllows({ group }: Defaults, options: Options): boolean {
  return (
    group === undefined ||
    (group === 'taste' ? !options.lenient : group !== 'opt-in' && Boolean(options[group]))
  );
}

/** Is a code reported under these options? A `-W033` still silences it. */
export function isOn(
  { name, isRequired }: Check,
  defaults: Defaults,
  code: string,
  options: Options,
): boolean {
  const { named, turnedOn, inConfig } = options;
  const level = isRequired ? undefined : named.levelOf(name, code);
  // To JSHint, `+W098` only undoes `-W098`.
  const isAskedFor = turnedOn.includes(name) || (turnedOn.includes(code) && isOwnCode(code));
  if (level === 'off') return false;
  if (!level && !isAskedFor)
    return (
      optionAllows(defaults, options) &&
      (groupAllows(defaults, options) || (defaults.group === 'taste' && turnedOn.includes(code)))
    );
  // A directive that relaxes the check is nearer to the code than the config is.
  const { option } = defaults;
  return !option || !inConfig || inConfig[option] === options[option] || optionAllows(defaults, options);
}

/** A rule's row of the table, for each set of options that it has met. */
export class TableRow implements ConfiguredRule {
  readonly name: string;
  private readonly known = new WeakMap<Options, RuleSettings>();

  constructor(
    private readonly check: Check,
    readonly rule: Rule,
  ) {
    this.name = check.name;
  }

  under(options: Options): RuleSettings {
    let settings = this.known.get(options);
    if (!settings) this.known.set(options, (settings = this.resolve(options)));
    return settings;
  }

  private resolve(options: Options): RuleSettings {
    const { check, rule, name } = this;
    const all = !rule.appliesTo || rule.appliesTo(options) ? Object.entries(rule.codes) : [];
    const codes = all.filter(([code, text]) => isOn(check, { ...rule, ...text }, code, options));
    const given = options.named.options.get(name) ?? {};
    const isNamed = all.some(([code]) => options.named.levelOf(name, code));
    const own = Object.entries<CheckOption>(rule.options ?? {}).map(([key, { fallback }]) => [
      key,
      given[key] ?? fallback(options, isNamed),
    ]);
    return { codes: Object.fromEntries(codes), own: Object.fromEntries(own) };
  }
}

const rows = new Map<Check, TableRow[]>();

export const rowsOf = (check: Check): TableRow[] =>
  remember(rows, check, () => rulesOf(check).map((rule) => new TableRow(check, rule)));

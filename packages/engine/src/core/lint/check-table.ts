// Resolves a config to one table: which codes of each check are reported, and with what options.
import { remember } from '../base/memo.ts';
import { isOwnCode } from '../options/code-switch.ts';
import type { Options } from '../options/options.ts';
import { OPTION_TABLE } from '../options/table.ts';
import type { CheckOption } from '../rules/check-options.ts';
import type { ConfiguredRule, RuleSettings } from '../rules/linted-file.ts';
import type { Check, Defaults, Logic, Rule } from '../rules/rule.ts';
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
  private readonly knownOwn = new WeakMap<Options, object>();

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

  /** Undefined where it reports nothing under any of these options. */
  logicUnder(everyOptions: readonly Options[]): Logic | undefined {
    const settings = everyOptions.map((options) => this.under(options));
    const active = settings.find(({ codes }) => Object.keys(codes).length > 0);
    return active && ((active.isNamed && this.rule.whenNamed) || this.rule);
  }

  private resolve(options: Options): RuleSettings {
    const { check, rule, name } = this;
    const all = !rule.appliesTo || rule.appliesTo(options) ? Object.entries(rule.codes) : [];
    const { group, option, enabled } = rule;
    const codes = all.filter(([code, text]) =>
      isOn(check, { group, option, enabled, ...text }, code, options),
    );
    return { codes: Object.fromEntries(codes), isNamed: options.named.has(name) };
  }

  /** Worked out on first use, so that a rule which is off costs nothing. */
  ownUnder(options: Options): unknown {
    let own = this.knownOwn.get(options);
    if (!own) this.knownOwn.set(options, (own = this.resolveOwn(options)));
    return own;
  }

  private resolveOwn(options: Options): object {
    const { rule, name } = this;
    const given = options.named.options.get(name) ?? {};
    const hasLevel = Object.keys(rule.codes).some((code) => options.named.levelOf(name, code));
    const own = Object.entries<CheckOption>(rule.options ?? {}).map(([key, { fallback }]) => [
      key,
      given[key] ?? fallback(options, hasLevel),
    ]);
    return Object.fromEntries(own) as object;
  }
}

const rows = new Map<Check, TableRow[]>();

export const rowsOf = (check: Check): TableRow[] =>
  remember(rows, check, () => rulesOf(check).map((rule) => new TableRow(check, rule)));

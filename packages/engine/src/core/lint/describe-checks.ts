import type { Level } from '../base/finding.ts';
import type { LintOptions } from '../base/lint-types.ts';
import { configOf, type Config } from '../options/config.ts';
import type { Check } from '../rules/rule.ts';
import { isOn, rowsOf } from './check-table.ts';
import { readRules } from './read-rules.ts';
import { entriesOfCheck, type Entry } from './reference.ts';
import { ALL_CHECKS, checkNamed, switchableNameOf } from './registry.ts';

/** A config that has a say in a file's options, by what it is called. */
export interface OptionSource {
  source: string;
  options: LintOptions;
}

export interface CheckDescription {
  /** `on` is for a check that `rules` does not name, whose findings have the severity of their codes. */
  level: Level | 'on' | 'off';
  /** The config and the key that decide it. */
  from: string;
  /** Each code's level, where they differ. */
  codes?: Record<string, CheckDescription['level']>;
  options?: object;
}

/** The keys that may bear on an entry, the strongest first. */
const keysOf = ({ code, name, group, option }: Entry): (string | undefined)[] => [
  `-${code}`,
  `-${name}`,
  `+${code}`,
  `+${name}`,
  option,
  group,
  'enforceall',
  'lenient',
  'modern',
  'esversion',
];

const read = (options: LintOptions): Config =>
  configOf(options, {}, { fallbackEdition: 5, nameOf: switchableNameOf, readRules, hasModules: true });

function isEnabled(entry: Entry, merged: LintOptions): boolean {
  const { code, name, check } = entry;
  const { options, switchedOff } = read(merged);
  return isOn(check, entry, code, options) && !switchedOff.includes(code) && !switchedOff.includes(name);
}

function describeEntry(entry: Entry, merged: LintOptions, sources: OptionSource[]): CheckDescription {
  const { code, name, check } = entry;
  const named = check.isRequired ? undefined : read(merged).options.named.levelOf(name, code);
  const namesIt = (key: string): boolean => key === code || checkNamed(key) === check;
  if (named)
    return {
      level: named,
      from: `${sources.findLast(({ options: { rules } }) => Object.keys(rules ?? {}).some(namesIt))?.source} (rules)`,
    };

  const isReported = isEnabled(entry, merged);
  const level = isReported ? 'on' : 'off';
  // A key decides if the outcome is another without it.
  const decides = (key = ''): boolean =>
    key in merged &&
    isEnabled(entry, Object.fromEntries(Object.entries(merged).filter(([other]) => other !== key))) !==
      isReported;
  const key = keysOf(entry).find(decides);
  if (key) return { level, from: `${sources.findLast(({ options }) => key in options)?.source} (${key})` };
  return { level, from: 'the default' };
}

/** Each check's level and options under the merged options of some configs, of which later ones win. */
export function describeChecks(
  merged: LintOptions,
  sources: OptionSource[],
): Record<string, CheckDescription> {
  const config = read(merged);
  const describe = (check: Check): [string, CheckDescription] => {
    const entries = entriesOfCheck(check).map((entry) => ({
      code: entry.code,
      ...describeEntry(entry, merged, sources),
    }));
    const { level, from } = entries.find((each) => each.level !== 'off') ?? entries[0]!;
    const options = Object.assign({}, ...rowsOf(check).map((row) => row.ownUnder(config.options))) as object;
    const isMixed = entries.some((each) => each.level !== level);
    const codes = Object.fromEntries(entries.map((each) => [each.code, each.level]));
    return [
      check.name,
      {
        level,
        from,
        ...(isMixed && { codes }),
        ...(level !== 'off' && Object.keys(options).length > 0 && { options }),
      },
    ];
  };
  return Object.fromEntries(ALL_CHECKS.toSorted((a, b) => a.name.localeCompare(b.name, 'en')).map(describe));
}

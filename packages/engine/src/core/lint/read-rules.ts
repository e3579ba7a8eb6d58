import type { Level } from '../base/finding.ts';
import { isRecord } from '../base/is-object.ts';
import { adviceFor, hasType, mismatchWith, type Schema } from '../base/schema.ts';
import { NamedChecks } from '../options/named-checks.ts';
import type { Check } from '../rules/rule.ts';
import { ALL_CHECKS, checkNamed, checksWithCode, optionsOf } from './registry.ts';

export const LEVELS = new Map<unknown, Level | 'off'>([
  ['off', 'off'],
  ['warn', 'warn'],
  ['error', 'error'],
  [0, 'off'],
  [1, 'warn'],
  [2, 'error'],
]);

const keysOfItems = ({ items }: Schema): string[] =>
  (items?.anyOf ?? [items]).flatMap((each) => Object.keys(each?.properties ?? {}));

/** What stands after a level, by the options' names. A string says what is wrong with it. */
export function readOptions(check: Check, items: unknown[]): Record<string, unknown> | string {
  const declared = Object.entries(optionsOf(check));
  const positional = declared.filter(([, { isPositional }]) => isPositional);
  const itemKeys = positional.flatMap(([, { schema }]) => keysOfItems(schema));
  const values: Record<string, unknown> = {};
  for (const item of items) {
    const open = positional.filter(([name, { schema }]) => schema.items ?? !(name in values));
    const [name, bare] = open.find(([, { schema }]) => hasType(item, schema)) ?? open[0] ?? [];
    if (isRecord(item) && !Object.keys(item).some((key) => itemKeys.includes(key)))
      Object.assign(values, item);
    else if (name) values[name] = bare!.schema.items ? [values[name] ?? [], item].flat() : item;
    else
      return `'${check.name}' takes ${declared.length > 0 ? 'its options in an object' : 'no options'}, not ${JSON.stringify(item)}.`;
  }
  const properties = Object.fromEntries(declared.map(([name, { schema }]) => [name, schema]));
  return mismatchWith({ type: 'object', properties }, values, `'${check.name}'`) ?? values;
}

/** Returns what is wrong with the entry, if anything is. */
function readEntry(named: NamedChecks, key: string, value: unknown, hasModules: boolean): string | undefined {
  const [written, ...items] = Array.isArray(value) ? (value as unknown[]) : [value];
  const byName = checkNamed(key);
  const checks = byName ? [byName] : checksWithCode(key);
  const level = LEVELS.get(written);
  if (checks.length === 0 && !hasModules)
    return `there is no check '${key}'${adviceFor(
      key.replace(/.*\//, ''),
      ALL_CHECKS.map(({ name }) => name),
    )}`;
  if (!level)
    return `the level of '${key}' has to be "off", "warn" or "error", not ${JSON.stringify(written)}${adviceFor(written === 'warning' ? 'warn' : written, ['off', 'warn', 'error'])}`;
  if (level !== 'error' && checks.length > 0 && checks.every(({ isRequired }) => isRequired))
    return `'${key}' says that code could not be checked, so it has to stay an error.`;

  named.setLevel(byName?.name ?? key, level);
  // As in ESLint, the options of what is off do not matter.
  for (const check of items.length > 0 && level !== 'off' ? checks : []) {
    const options = readOptions(check, items);
    if (typeof options === 'string') return options;
    named.options.set(check.name, options);
  }
  return undefined;
}

/** Reads the value of `rules`. Custom checks may have any name. Each fault is a sentence. */
export function readRules(rules: unknown, hasModules: boolean): { named: NamedChecks; faults: string[] } {
  const named = new NamedChecks();
  const faults = isRecord(rules)
    ? Object.entries(rules).flatMap(([key, value]) => readEntry(named, key, value, hasModules) ?? [])
    : [`'rules' takes an object, such as { "no-debugger": "warn" }.`];
  return { named, faults };
}

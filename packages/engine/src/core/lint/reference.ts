import type { CodeText } from '../base/codes.ts';
import type { Finding } from '../base/finding.ts';
import { remember } from '../base/memo.ts';
import { CONFIG_KEYS } from '../options/config-keys.ts';
import { OPTION_TABLE, specOf, type OptionSpec } from '../options/table.ts';
import type { Check, Defaults, Rule } from '../rules/rule.ts';
import { ALL_CHECKS, checkNamed, optionsOf, rulesOf } from './registry.ts';

/** A code's text, with what its check says about it. */
export interface Entry extends CodeText, Defaults, Pick<Rule, 'language'> {
  code: string;
  /** Of its check. */
  name: string;
  check: Check;
}

export const entriesOfCheck = (check: Check): Entry[] =>
  rulesOf(check).flatMap(({ codes, group, option, enabled, language }) =>
    Object.entries(codes).map(([code, text]) => ({
      group,
      option,
      enabled,
      language,
      ...text,
      code,
      name: check.name,
      check,
    })),
  );

let byCode: Map<string, Entry[]> | undefined;

/** Every code, in order, with its entries. A code has several where JSHint uses it for several things. */
export function allCodes(): ReadonlyMap<string, readonly Entry[]> {
  if (byCode) return byCode;
  byCode = new Map();
  for (const entry of ALL_CHECKS.flatMap(entriesOfCheck).sort((a, b) => a.code.localeCompare(b.code, 'en')))
    remember(byCode, entry.code, () => []).push(entry);
  return byCode;
}

/** The entries that have this code, or this check's name. */
export function entriesFor(subject: string): readonly Entry[] {
  const check = checkNamed(subject.toLowerCase());
  return check ? entriesOfCheck(check) : (allCodes().get(subject.toUpperCase()) ?? []);
}

/** The entry that explains a finding. Undefined for the code of a custom module. */
export function entryOf({
  code,
  rule,
  template,
}: Pick<Finding, 'code' | 'rule' | 'template'>): Entry | undefined {
  const entries = allCodes().get(code) ?? [];
  const named = entries.filter(({ name }) => name === rule);
  const candidates = named.length > 0 ? named : entries;
  return candidates.find(({ message }) => message === template) ?? candidates[0];
}

export function describeCode(code: string): Entry | undefined {
  return allCodes().get(code)?.[0];
}

/** A message as the reference shows it, with a mark where the finding's own words go. */
export const outlineOf = (message: string): string => message.replace(/\{(?:[a-d]|detail)\}/g, '…');

export function valuesOf({ takes, words = [] }: OptionSpec): string {
  if (takes === 'other') return '';
  return takes === 'count' ? 'a number' : ['true', 'false', ...words.map((word) => `"${word}"`)].join(', ');
}

/** When a code is reported though `rules` does not name it. */
export function defaultOf({ group, option }: Defaults): string {
  const byGroup = {
    bugs: 'on under `bugs`',
    suspect: 'on under `suspect`',
    taste: 'off under `lenient`',
    'opt-in': 'off',
  };
  const byOption = option && `${OPTION_TABLE[option].group === 'relaxing' ? 'off' : 'set'} by \`${option}\``;
  return [group && byGroup[group], byOption].filter(Boolean).join('; ') || 'on';
}

function explainEntry(entry: Entry): string {
  const { code, name, message, why, example, fix } = entry;
  const facts = [`Rule: ${name}`, `Default: ${defaultOf(entry)}`, fix && `--fix: ${fix}`];
  const parts = [
    `${code}: ${outlineOf(message)}`,
    why,
    example && `Example:\n${example.replace(/^/gm, '  ')}`,
  ];
  return [...parts, facts.filter(Boolean).join('\n')].filter(Boolean).join('\n\n');
}

function explainSettings(check: Check): string {
  const { name, isRequired } = check;
  const options = Object.entries(optionsOf(check)).map(([key, { summary }]) => `\n  ${key}: ${summary}`);
  const inline = entriesOfCheck(check).some(({ isOutsideCode }) => isOutsideCode)
    ? ''
    : `, or // jshint ignore:line ${name}`;
  const silencing = `To silence it: "rules": { "${name}": "off" } in the config${inline}`;
  return isRequired
    ? ''
    : options.length > 0
      ? `Options of ${name}:${options.join('')}\n\n${silencing}`
      : silencing;
}

/** The reference entry of a code, a check or an option, as plain text. `curly` is both of the last two, and gets both. */
export function explain(subject: string): string | undefined {
  const spec = specOf(subject);
  const entries = entriesFor(subject);
  const summary = spec?.summary ?? CONFIG_KEYS[subject]?.description;
  const parts = [
    summary && `${subject}: ${summary}`,
    spec && valuesOf(spec) && `Values: ${valuesOf(spec)}`,
    ...entries.map(explainEntry),
    ...[...new Set(entries.map(({ check }) => check))].map(explainSettings),
  ];
  return parts.filter(Boolean).join('\n\n') || undefined;
}

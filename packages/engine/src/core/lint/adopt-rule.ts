import type { Level } from '../base/finding.ts';
import type { Check } from '../rules/rule.ts';
import { LEVELS, readOptions } from './read-rules.ts';
import { checkNamed, optionsOf } from './registry.ts';

/** The entry of `rules` that does a rule's work, or a sentence that says why there is none. */
export type Adoption =
  | { name: string; setting: Level | 'off' | [Level, Record<string, unknown>]; refusal?: undefined }
  | { refusal: string };

const LATEST_ESLINT = 10;

function differsFrom(rule: string, { differs = [] }: Check): boolean {
  return differs === true || differs.includes(rule.replace(/^(?:ts|typescript)\//, '@typescript-eslint/'));
}

/**
 * Can hintkit take over a rule as an ESLint config sets it, and find what it finds? `version` is ESLint's major
 * version, on which some defaults depend. The entry holds under any preset, given `modern`.
 */
export function adoptRule(rule: string, setting: unknown, version = LATEST_ESLINT): Adoption {
  const check = checkNamed(rule);
  const [written, ...items] = [setting].flat();
  const level = LEVELS.get(written);
  if (!check || check.isRequired) return { refusal: `there is no check '${rule}'.` };
  if (!level) return { refusal: `'${rule}' has no level.` };
  const { name } = check;
  if (level === 'off') return { name, setting: level };
  if (differsFrom(rule, check)) return { refusal: `the check '${name}' finds other things than '${rule}'.` };

  const options = readOptions(check, items);
  if (typeof options === 'string') return { refusal: options };
  for (const [key, { inEslint }] of Object.entries(optionsOf(check))) {
    const value = options[key] ?? inEslint?.(version, rule);
    if (value !== undefined) options[key] = value;
  }
  return { name, setting: Object.keys(options).length > 0 ? [level, options] : level };
}

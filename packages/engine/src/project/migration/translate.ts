// From another linter's rules and globals for a file to hintkit's settings, and from those to a config.
import { isDeepStrictEqual } from 'node:util';

import type { LintOptions } from '../../core/base/lint-types.ts';
import { adoptRule } from '../../core/lint/adopt-rule.ts';
import { describeChecks } from '../../core/lint/describe-checks.ts';
import { ALL_CHECKS, checkNamed } from '../../core/lint/registry.ts';
import {
  editionGlobals,
  ENVIRONMENT_NAMES,
  eslintEnvironmentGlobals,
} from '../../core/options/environments.ts';
import { RECOMMENDED } from '../../core/options/presets.ts';
import type { FileRules } from '../eslint/child/describe-task.ts';
import { isSupporting, levelOf, type RuleEntry } from '../eslint/rule-split.ts';
import type { Settings } from './infer-overrides.ts';

/** The preset knows their names wherever they are plausible. */
const COMMON_ENVIRONMENTS = ['browser', 'node'];
const WRITABLE: unknown[] = [true, 'true', 'writable', 'writeable'];

const turnedOn = ({ rules }: FileRules): [string, RuleEntry][] =>
  Object.entries(rules).filter(([rule, entry]) => levelOf(entry) !== 'off' && !isSupporting(rule));

/** No options make it ours. It says nothing of the rules that the same check does stand in for. */
const isLookAlike = (rule: string): boolean => adoptRule(rule, 'error').refusal !== undefined;

export class Translator {
  private readonly preset = describeChecks(RECOMMENDED, []);
  private readonly allNamed = describeChecks(
    { ...RECOMMENDED, rules: Object.fromEntries(ALL_CHECKS.map(({ name }) => [name, 'error'])) },
    [],
  );
  /** A check is carried over for all files or for none, or its options for some would reach the rest. */
  private readonly unfit = new Set<string | undefined>([undefined]);

  private readonly wanted = new Set<string>();

  constructor(all: FileRules[]) {
    for (const [rule, entry] of all.flatMap(turnedOn)) {
      const adoption = adoptRule(rule, entry);
      if (adoption.refusal === undefined) this.wanted.add(adoption.name);
      else if (!isLookAlike(rule)) this.unfit.add(checkNamed(rule)?.name);
    }
  }

  isOwn(rule: string): boolean {
    return !isLookAlike(rule) && !this.unfit.has(checkNamed(rule)?.name);
  }

  /** The rules that are on in any of these. */
  rulesOf(all: FileRules[]): string[] {
    return [...new Set(all.flatMap(turnedOn).map(([rule]) => rule))].sort();
  }

  /** Keys are options, or start with `rules ` or `globals `. Where two linters differ, the stricter wins. */
  settingsOf(configs: FileRules[], needsEslint: boolean): Settings {
    const settings = new Map<string, unknown>(needsEslint ? [['eslint', true]] : []);
    const adopted = configs.flatMap(({ rules, version }) =>
      Object.entries(rules)
        .filter(([rule, entry]) => this.isOwn(rule) && (levelOf(entry) !== 'off' || this.mayBeOn(rule)))
        .map(([rule, entry]) => adoptRule(rule, entry, version)),
    );
    for (const level of ['off', 'warn', 'error']) {
      for (const each of adopted) {
        if (each.refusal !== undefined || levelOf(each.setting) !== level) continue;
        const { name, setting } = each;

        const options = Array.isArray(setting) ? this.withoutDefaults(name, setting[1]) : [];
        settings.set(`rules ${name}`, options.length > 0 ? [level, Object.fromEntries(options)] : level);
      }
    }
    for (const [key, value] of configs.flatMap(namesOf)) settings.set(key, value);
    return new Map([...settings].map(([key, value]) => [key, JSON.stringify(value)]));
  }

  /** Is there anything to turn off? A check that only shares the rule's name stays as the preset has it. */
  private mayBeOn(rule: string): boolean {
    const adoption = adoptRule(rule, 'error');
    return (
      adoption.refusal === undefined &&
      (this.wanted.has(adoption.name) || this.preset[adoption.name]!.level !== 'off')
    );
  }

  /** ESLint fills in each rule's defaults, which would bury the team's own choices. */
  private withoutDefaults(name: string, options: object): [string, unknown][] {
    const defaults = new Map(Object.entries(this.allNamed[name]!.options ?? {}));
    return Object.entries(options).filter(([key, value]) => !isDeepStrictEqual(value, defaults.get(key)));
  }
}

function namesOf({ environments, globals }: FileRules): [string, boolean][] {
  const options = environments.filter((name) => (ENVIRONMENT_NAMES as string[]).includes(name));
  const common = eslintEnvironmentGlobals([...COMMON_ENVIRONMENTS, 'builtin', ...options]);
  const implied = [...eslintEnvironmentGlobals(environments)].filter(([name]) => !common.has(name));
  const written = Object.entries(globals)
    .filter(([name, value]) => value !== 'off' && !editionGlobals(Infinity).has(name))
    .map(([name, value]): [string, boolean] => [name, WRITABLE.includes(value)]);
  return [
    ...options.map((name): [string, boolean] => [name, true]),
    ...[...implied, ...written].map(([name, isWritable]): [string, boolean] => [
      `globals ${name}`,
      isWritable,
    ]),
  ];
}

/** `earlier` are the settings that these are laid over, whose options a bare level would keep. */
export function toOptions(settings: Settings, earlier: Settings[] = []): LintOptions {
  const options: LintOptions = {};
  for (const [key, json] of [...settings].sort(([a], [b]) => a.localeCompare(b, 'en'))) {
    const [section = '', ...name] = key.split(' ');
    const mustReset =
      /^"(?:warn|error)"$/.test(json) && earlier.some((each) => each.get(key)?.startsWith('['));
    const value: unknown = mustReset ? [JSON.parse(json), {}] : JSON.parse(json);
    if (name.length === 0) options[section] = value;
    else ((options[section] ??= {}) as LintOptions)[name.join(' ')] = value;
  }
  return options;
}

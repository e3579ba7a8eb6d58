import { IN_CONFIG, type Report } from '../base/codes.ts';
import { isObject } from '../base/is-object.ts';
import type { Globals, LintOptions } from '../base/lint-types.ts';
import { switchOf, type KnownChecks } from './code-switch.ts';
import { globalsOf, type Names } from './environments.ts';
import { editionOf, settle, type Options } from './options.ts';
import { PRESETS } from './presets.ts';
import { badValue, optionProblem, unknownOption } from './problems.ts';
import { specOf, type OptionValues } from './table.ts';

export interface Delimiters {
  start: string;
  end: string;
}

/** A config, checked and worked out. Many files share one. */
export interface Config {
  values: OptionValues;
  options: Options;
  /** The codes and checks that `-NAME` switches off. */
  switchedOff: string[];
  /** In rising priority. */
  globals: Names[];
  /** The globals that the user listed, which outrank an environment's under `modern`. */
  ownGlobals: Names[];
  removedGlobals: string[];
  exported: string[];
  delimiters: Delimiters[];
  problems: Report[];
}

export interface ConfigContext extends KnownChecks {
  fallbackEdition: number;
}

const isDelimiters = (value: unknown): value is Delimiters =>
  isObject(value) && [value.start, value.end].every((mark) => typeof mark === 'string' && mark !== '');

/** A limit that is false, or no number, is off. */
const toCount = (value: unknown): number | undefined => (value === 0 ? 0 : Number(value) || undefined);

class ConfigReader {
  readonly values: Record<string, unknown> = {};
  readonly switched = new Map<string, boolean>();
  readonly removed: string[] = [];
  readonly problems: Report[] = [];

  readOption(name: string, value: unknown, checks: KnownChecks): void {
    const codeSwitch = switchOf(name, checks);
    const spec = specOf(name);
    if (codeSwitch) {
      // As in JSHint, `-W033` wins over `+W033`, whatever their order.
      this.switched.set(codeSwitch.target, codeSwitch.isOn && this.switched.get(codeSwitch.target) !== false);
    } else if (!spec) {
      this.problems.push(unknownOption(IN_CONFIG, name));
    } else if (name === 'esversion' && value && Number.isNaN(editionOf(value))) {
      this.problems.push(badValue(IN_CONFIG, name, 'an edition such as 6 or 2020, or "latest"'));
    } else if (name === 'unstable') {
      for (const key of Object.keys(value ?? {}))
        this.problems.push(unknownOption(IN_CONFIG, key, 'unstable '));
    } else if (value !== null && value !== undefined) {
      this.values[name] = spec.takes === 'count' ? toCount(value) : value;
    }
  }

  /** Only a session can read the files and packages that a config extends. */
  readPresets(names: unknown): LintOptions {
    const presets = [names ?? []].flat().map((name) => PRESETS.get(name));
    if (presets.includes(undefined))
      this.problems.push(badValue(IN_CONFIG, 'extends', `${[...PRESETS.keys()].join(' or ')} here`));
    return Object.assign({}, ...presets) as LintOptions;
  }

  /** Reads a list of names, or an object that says of each whether it is writable. */
  readNames(option: string, value: unknown): Names {
    const names = new Map<string, boolean>();
    if (value && !isObject(value))
      this.problems.push(badValue(IN_CONFIG, option, 'a list or an object of names'));
    if (!isObject(value)) return names;
    const entries = Array.isArray(value)
      ? value.map((name) => [String(name), false] as const)
      : Object.entries(value);
    for (const [name, access] of entries) {
      if (name.startsWith('-') || access === 'off') this.removed.push(name.replace(/^-/, ''));
      else
        names.set(
          name,
          access === true || access === 'true' || access === 'writable' || access === 'writeable',
        );
    }
    return names;
  }

  readDelimiters(value: unknown): Delimiters[] {
    const pairs: unknown[] = value ? [value].flat() : [];
    // JSHint passes over a pair that lacks a mark.
    const complete = pairs.filter(isDelimiters);
    if (pairs.every(isObject)) return complete;
    this.problems.push(badValue(IN_CONFIG, 'ignoreDelimiters', "a list of objects with 'start' and 'end'"));
    return [];
  }
}

function readConfig(
  { extends: preset, ...own }: LintOptions,
  globals: Globals,
  context: ConfigContext,
): Config {
  const reader = new ConfigReader();
  const given = { ...reader.readPresets(preset), ...own };
  for (const [name, value] of Object.entries(given)) reader.readOption(name, value, context);
  const { values, switched, removed, problems } = reader;
  const switchedTo = (state: boolean): string[] =>
    [...switched.keys()].filter((key) => switched.get(key) === state);
  const { named, faults } = context.readRules(given.rules ?? {}, context.hasModules || 'eslint' in given);
  for (const detail of faults)
    problems.push(optionProblem('E002', IN_CONFIG, { detail: detail.replace(/\.$/, '') }));
  const { options, problem } = settle(values, IN_CONFIG, {
    edition: context.fallbackEdition,
    named,
    turnedOn: switchedTo(true),
    inConfig: undefined,
  });
  if (problem) problems.push(problem);

  const listed = [reader.readNames('predef', given.predef), reader.readNames('globals', given.globals)];
  const passed = reader.readNames('globals', globals);
  return {
    values,
    options,
    switchedOff: switchedTo(false),
    // In JSHint an environment overrides `predef`, and the globals that are passed apart override both.
    globals: [...listed, ...globalsOf(options), passed].filter((names) => names.size > 0),
    ownGlobals: [...listed, passed],
    removedGlobals: removed,
    exported: [...reader.readNames('exported', given.exported).keys()],
    delimiters: reader.readDelimiters(given.ignoreDelimiters),
    problems,
  };
}

const recent = new Map<string, Config>();
const MOST_KEPT = 64;

export function configOf(given: LintOptions, globals: Globals, context: ConfigContext): Config {
  // Keyed by content, since callers may change their objects between files.
  const key = JSON.stringify([given, globals, context]);
  let config = recent.get(key);
  if (!config) {
    if (recent.size === MOST_KEPT) recent.clear();
    recent.set(key, (config = readConfig(given, globals, context)));
  }
  return config;
}

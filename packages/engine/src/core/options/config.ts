import { isObject } from '../base/is-object.ts';
import { IN_CONFIG, type Report } from '../base/codes.ts';
import type { Globals, LintOptions } from '../base/lint-types.ts';
import { codeSwitchOf } from './code-switch.ts';
import { globalsOf, type Names } from './environments.ts';
import { editionOf, settle, type Options } from './options.ts';
import { badValue, unknownOption } from './problems.ts';
import { specOf, type OptionValues } from './table.ts';

export interface Delimiters {
  start: string;
  end: string;
}

/** A config, checked and worked out. Many files share one. */
export interface Config {
  values: OptionValues;
  options: Options;
  /** The codes that it names, each with whether it is on. */
  switched: ReadonlyMap<string, boolean>;
  /** In rising priority. */
  globals: Names[];
  /** The globals that the user listed, which outrank an environment's under `modern`. */
  ownGlobals: Names[];
  removedGlobals: string[];
  exported: string[];
  delimiters: Delimiters[];
  problems: Report[];
}

export interface ConfigContext {
  fallbackEdition: number;
  hasModules: boolean;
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

  readOption(name: string, value: unknown, hasModules: boolean): void {
    const codeSwitch = codeSwitchOf(name, hasModules);
    const spec = specOf(name);
    if (codeSwitch) {
      // As in JSHint, `-W033` wins over `+W033`, whatever their order.
      this.switched.set(codeSwitch.code, codeSwitch.isOn && this.switched.get(codeSwitch.code) !== false);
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

function readConfig(given: LintOptions, globals: Globals, context: ConfigContext): Config {
  const reader = new ConfigReader();
  for (const [name, value] of Object.entries(given)) reader.readOption(name, value, context.hasModules);
  const { values, switched, removed, problems } = reader;
  const { options, problem } = settle(values, IN_CONFIG, context.fallbackEdition);
  if (problem) problems.push(problem);

  const listed = [reader.readNames('predef', given.predef), reader.readNames('globals', given.globals)];
  const passed = reader.readNames('globals', globals);
  return {
    values,
    options,
    switched,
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

import type { Schema } from '../base/schema.ts';
import type { Options } from '../options/options.ts';

/** An option of a check. */
export interface CheckOption<Value = unknown> {
  summary: string;
  schema: Schema;
  /** Its value where `rules` gives none. `isNamed` says that `rules` gives the check a level. */
  fallback: (options: Options, isNamed: boolean) => Value;
  /** Its value can also stand bare after the level. A list takes all that stands there. */
  isPositional?: true;
  /** Its value for a rule in a major version of ESLint, where a preset or the default would give it another. */
  inEslint?: (version: number, rule: string) => Value | undefined;
}

export type CheckOptions<Own> = { [Name in keyof Own]: CheckOption<Own[Name]> };

/** The values of some options, as `file.own` has them. */
export type Own<Declared> = Declared extends CheckOptions<infer Values> ? Values : never;

export const STRING: Schema = { type: 'string' };
export const BOOLEAN: Schema = { type: 'boolean' };
export const STRINGS: Schema = { type: 'array', items: STRING };
export const REGEX: Schema = { type: 'string', format: 'regex' };

type Fallback<Value> = Value | ((options: Options, isNamed: boolean) => Value);

export function option<Value>(
  summary: string,
  schema: Schema,
  fallback: Fallback<Value>,
): CheckOption<Value> {
  return {
    summary,
    schema,
    fallback: typeof fallback === 'function' ? (fallback as () => Value) : () => fallback,
  };
}

export const flag = (summary: string, fallback: Fallback<boolean> = false): CheckOption<boolean> =>
  option(summary, BOOLEAN, fallback);

export const choice = <const Word extends string>(
  summary: string,
  words: Word[],
  fallback: Fallback<NoInfer<Word>>,
): CheckOption<Word> => option(summary, { enum: words }, fallback);

/** The source of a regular expression. */
export const pattern = (summary: string): CheckOption<string | undefined> =>
  option(summary, REGEX, undefined);

export const words = (summary: string, fallback: readonly string[] = []): CheckOption<readonly string[]> =>
  option(summary, STRINGS, fallback);

export const patterns = (summary: string): CheckOption<readonly string[]> =>
  option<readonly string[]>(summary, { type: 'array', items: REGEX }, []);

/** An option of ESLint's that is taken only with the value that changes nothing. */
export const only = (value: boolean | []): CheckOption =>
  option(`Has to be ${JSON.stringify(value)}.`, { enum: [value] }, value);

export const inEslint = <Value>(
  valueIn: (version: number, rule: string) => NoInfer<Value> | undefined,
  declared: CheckOption<Value>,
): CheckOption<Value> => ({ ...declared, inEslint: valueIn });

export const positional = <Value>(declared: CheckOption<Value>): CheckOption<Value> => ({
  ...declared,
  isPositional: true,
});

export const limit = (summary: string, fallback: Fallback<number>): CheckOption<number> =>
  positional(option(summary, { type: 'integer', minimum: 0 }, fallback));

// What the presets give the options that depend on them.
export const inPresets = ({ lenient }: Options): boolean => Boolean(lenient);
export const inRecommended = ({ lenient, suspect }: Options): boolean => Boolean(lenient && !suspect);
export const guessesGlobals = ({ lenient, undef }: Options): boolean =>
  Boolean(lenient) && undef === undefined;
export const withBugs = ({ bugs }: Options): boolean => Boolean(bugs);
export const withSuspect = ({ suspect }: Options): boolean => Boolean(suspect);

/** For where the idiom is the check's very subject, so that whoever names the check wants it reported. */
export const unlessNamed =
  (holds: (options: Options) => boolean) =>
  (options: Options, isNamed: boolean): boolean =>
    !isNamed && holds(options);

/** For a check that can tell a mistake from the idioms that resemble it. */
export const idioms = (
  allowed: string,
  fallback: Fallback<boolean> = inRecommended,
): CheckOptions<Idioms> => ({
  allowIdioms: inEslint(() => false, flag(`Allows ${allowed}.`, fallback)),
});

export interface Idioms {
  allowIdioms: boolean;
}

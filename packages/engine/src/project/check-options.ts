import { inspect } from 'node:util';
import { HintkitError } from '../core/base/errors.ts';
import { nearestName } from '../core/base/nearest-name.ts';
import { isRecord, isStringList } from '../files/json.ts';
import { parseShard } from './select/shard.ts';
import type { SessionOptions } from './session-options.ts';

/** The values that an option takes. */
export interface OptionKind {
  /** Ends the sentence "The option must be…". */
  wanted: string;
  accepts(value: unknown): boolean;
}

export const flag: OptionKind = { wanted: 'true or false', accepts: (value) => typeof value === 'boolean' };
const path: OptionKind = { wanted: 'a path', accepts: (value) => typeof value === 'string' && value !== '' };
const list: OptionKind = { wanted: 'a list of strings', accepts: isStringList };
const object: OptionKind = { wanted: 'an object', accepts: isRecord };
export const callback: OptionKind = { wanted: 'a function', accepts: (value) => typeof value === 'function' };
const wholeFrom = (least: number): OptionKind => ({
  wanted: `a whole number, ${least} or more`,
  accepts: (value) => Number.isInteger(value) && Number(value) >= least,
});
const oneOf = (...choices: unknown[]): OptionKind => ({
  wanted: `one of ${choices.map((choice) => inspect(choice)).join(', ')}`,
  accepts: (value) => choices.includes(value),
});

const KINDS: Record<keyof SessionOptions, OptionKind> = {
  cwd: path,
  configFile: path,
  baseConfigFile: path,
  lookup: flag,
  config: object,
  configMerge: oneOf('deep', 'replace'),
  fallbackConfig: object,
  globals: object,
  rules: object,
  prereq: list,
  excludePath: { wanted: 'a path or false', accepts: (value) => value === false || path.accepts(value) },
  exclude: list,
  gitignore: flag,
  extensions: list,
  extract: oneOf('auto', 'always', 'never'),
  failOn: oneOf('error', 'warning', 'info', 'rules', 'never'),
  maxWarnings: wholeFrom(0),
  maxSuppressions: wholeFrom(0),
  reportUnusedDirectives: flag,
  baseline: path,
  updateBaseline: flag,
  pruneBaseline: flag,
  fix: oneOf(true, false, 'dry-run'),
  offerFixes: flag,
  sourceMaps: flag,
  since: { ...path, wanted: 'a git revision' },
  staged: flag,
  shard: {
    wanted: "a share such as '2/8', from 1/N to N/N",
    accepts: (value) => typeof value === 'string' && parseShard(value) !== undefined,
  },
  cache: flag,
  cacheLocation: path,
  workers: wholeFrom(0),
  readUnsaved: callback,
  onNotice: callback,
  onProgress: callback,
  onForecast: callback,
};

/** Throws unless these are a session's options. `spell` gives an option the name that its user knows. */
export function checkSessionOptions(
  options: unknown,
  spell = (name: string): string => `The option "${name}"`,
): asserts options is SessionOptions {
  if (!isRecord(options)) throw new HintkitError(`The options must be an object, not ${inspect(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(KINDS, name)) {
      const nearest = nearestName(name, Object.keys(KINDS));
      const advice = nearest ? `Did you mean "${nearest}"?` : `JSHint's options go under "config".`;
      throw new HintkitError(`Unknown option "${name}". ${advice}`);
    }
    const kind = KINDS[name as keyof SessionOptions];
    if (!kind.accepts(value)) {
      throw new HintkitError(
        `${spell(name)} must be ${kind.wanted}, not ${inspect(value, { breakLength: Infinity })}.`,
      );
    }
  }

  const { updateBaseline, pruneBaseline, staged, fix } = options;
  const conflict = (name: string, problem: string): HintkitError =>
    new HintkitError(`${spell(name)} ${problem}.`);
  if (updateBaseline && pruneBaseline)
    throw conflict('pruneBaseline', "can't be combined with updating the baseline");

  if (staged && fix === true)
    throw conflict('fix', "can't change staged contents; fix the files, then stage them");
}

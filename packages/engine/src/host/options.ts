import { inspect } from 'node:util';
import { HintkitError } from '../core/base/errors.ts';
import type { LintOptions } from '../core/base/lint-types.ts';
import { nearestName } from '../core/base/nearest-name.ts';
import { CONFIG_KEYS } from '../core/options/config-keys.ts';
import { OPTION_TABLE, specOf } from '../core/options/table.ts';
import { isRecord } from '../files/json.ts';
import { checkSessionOptions, type OptionKind } from '../project/check-options.ts';
import type { SessionOptions } from '../project/session-options.ts';
import type { ReportSpec } from '../reports/formats/types.ts';
import { kinds, type OptionKinds } from './option-kinds.ts';

/** When a run fails. */
export type FailureOptions = Pick<SessionOptions, 'failOn' | 'maxWarnings' | 'maxSuppressions'>;

/** What a run writes beside its console output. */
export interface ReportFileOptions {
  report?: ReportSpec | ReportSpec[];
  /** A file that keeps each run's totals, for the trend in the `html` report. */
  history?: string;
}

/** The options that every adapter takes. */
export interface SharedOptions
  extends
    FailureOptions,
    ReportFileOptions,
    Pick<
      SessionOptions,
      | 'configFile'
      | 'rules'
      | 'lookup'
      | 'excludePath'
      | 'gitignore'
      | 'extract'
      | 'baseline'
      | 'updateBaseline'
      | 'pruneBaseline'
      | 'reportUnusedDirectives'
      | 'sourceMaps'
      | 'cache'
      | 'cacheLocation'
      | 'workers'
    > {
  /** Writes safe fixes to the source files. */
  fix?: boolean;
}

const { sessionOption } = kinds;

export const FAILURE_OPTIONS: OptionKinds<FailureOptions> = {
  failOn: sessionOption,
  maxWarnings: sessionOption,
  maxSuppressions: sessionOption,
};

export const SHARED_OPTIONS: OptionKinds<SharedOptions> = {
  ...FAILURE_OPTIONS,
  configFile: sessionOption,
  rules: sessionOption,
  lookup: sessionOption,
  excludePath: sessionOption,
  gitignore: sessionOption,
  extract: sessionOption,
  baseline: sessionOption,
  updateBaseline: sessionOption,
  pruneBaseline: sessionOption,
  reportUnusedDirectives: sessionOption,
  sourceMaps: sessionOption,
  cache: sessionOption,
  cacheLocation: sessionOption,
  workers: sessionOption,
  fix: kinds.flag,
  history: kinds.string,
  report: kinds.oneOrMore(
    kinds.kind('"NAME:FILE" or { reporter, file }', (value) => typeof value === 'string' || isRecord(value)),
  ),
};

/**
 * Parts the options that `table` names, whose values it checks, from the rest.
 * Build scripts write `null` and `undefined` for "not set", so both parts leave those out.
 */
export function splitOptions<Options>(
  given: unknown,
  table: OptionKinds<Options>,
): [known: Options, rest: LintOptions] {
  if (given != null && !isRecord(given)) {
    throw new HintkitError(`The options must be an object, not ${describe(given)}.`);
  }
  const kindOf = new Map<string, OptionKind>(Object.entries(table));
  const known: Record<string, unknown> = {};
  const rest: LintOptions = {};
  for (const [name, value] of Object.entries(given ?? {})) {
    if (value == null) continue;
    const kind = kindOf.get(name);
    if (kind && !kind.accepts(value)) {
      throw new HintkitError(`The option "${name}" must be ${kind.wanted}, not ${describe(value)}.`);
    }
    (kind ? known : rest)[name] = value;
  }
  checkSessionOptions(
    Object.fromEntries(Object.entries(known).filter(([name]) => kindOf.get(name) === sessionOption)),
  );
  return [known as Options, rest];
}

/** Refuses a name that is no lint option, and suggests the nearest of those or of the adapter's `table`. */
export function checkLintOptions(config: LintOptions, table: object = {}): void {
  const unknown = Object.keys(config).find((name) => !isConfigKey(name));
  if (unknown !== undefined) {
    throw unknownOption(unknown, [
      ...Object.keys(table),
      ...Object.keys(CONFIG_KEYS),
      ...Object.keys(OPTION_TABLE),
    ]);
  }
}

export function unknownOption(name: string, candidates: string[]): HintkitError {
  const nearest = nearestName(name, candidates);
  return new HintkitError(`Unknown option "${name}".${nearest ? ` Did you mean "${nearest}"?` : ''}`);
}

/** A switch such as `-C001` may be for a module that a config file names, so the linter judges it per file. */
function isConfigKey(name: string): boolean {
  return Object.hasOwn(CONFIG_KEYS, name) || specOf(name) !== undefined || /^[-+](?!E0\d\d$)\S+$/.test(name);
}

function describe(value: unknown): string {
  return inspect(value, { depth: 1, breakLength: Infinity });
}

import type { Report } from '../base/codes.ts';
import { detects, isModern } from '../base/modes.ts';
import type { NamedChecks } from './named-checks.ts';
import { optionProblem } from './problems.ts';
import { OPTION_TABLE, type OptionName, type OptionValues } from './table.ts';

/** The newest edition that has a number. `esversion: "latest"` also allows what is about to join it. */
export const NEWEST_EDITION = 17;

/** The options in force at a place. */
export interface Options extends Readonly<OptionValues>, Basis {
  readonly modern: boolean;
}

/** What options are settled on, beside their values. */
export interface Basis {
  /** The edition that `esversion` or its older spellings ask for; Infinity for "latest". */
  readonly edition: number;
  readonly named: NamedChecks;
  /** The codes and checks that `+NAME` asks for. */
  readonly turnedOn: readonly string[];
  /** Where directives have changed them: the config's. */
  readonly inConfig?: Options | undefined;
}

/** What `enforceall` turns on, beside `es3` and `es5`. */
export const ENFORCED = [
  'bitwise',
  'camelcase',
  'curly',
  'eqeqeq',
  'forin',
  'freeze',
  'futurehostile',
  'immed',
  'leanswitch',
  'newcap',
  'noarg',
  'nocomma',
  'noempty',
  'nonbsp',
  'nonew',
  'noreturnawait',
  'singleGroups',
  'trailingcomma',
  'undef',
] as const satisfies OptionName[];

/** The relaxing options that `lenient` turns on. */
const RELAXED = [
  'funcscope',
  'iterator',
  'lastsemic',
  'laxcomma',
  'multistr',
  'proto',
  'sub',
  'supernew',
] as const satisfies OptionName[];

// Every set of options has the same keys in the same order, which keeps reading them fast.
const UNSET = Object.fromEntries(Object.keys(OPTION_TABLE).map((name) => [name, undefined]));

export { detects, isModern };

/** The edition that a value of `esversion` names; NaN if it names none. */
export function editionOf(esversion: unknown): number {
  if (esversion === 'latest') return Infinity;
  const number = typeof esversion === 'number' || typeof esversion === 'string' ? Number(esversion) : NaN;
  return number >= 2015 ? number - 2009 : number;
}

function withImplied(values: OptionValues): OptionValues {
  const implied = { ...values };
  if (values.enforceall) {
    for (const name of ENFORCED) implied[name] ??= true;
    // JSHint's `enforceall` means ES3. A config with an edition that JSHint lacks cannot have meant that.
    if (!isModern(values) && !(editionOf(values.esversion) > 11)) implied.es3 ??= true;
  }
  if (values.lenient) for (const name of RELAXED) implied[name] ??= true;
  if (isModern(values)) implied.laxbreak ??= true;
  return implied;
}

function findConflict({
  esversion,
  es3,
  es5,
  esnext,
  strict,
  globalstrict,
}: OptionValues): string | undefined {
  const older = es3 ? 'es3' : es5 ? 'es5' : esnext ? 'esnext' : undefined;
  if (esversion && older)
    return `'esversion' contradicts '${older}'${es3 ? ", which 'enforceall' also sets" : ''}`;
  if (strict === 'global' && globalstrict !== undefined) return "'strict: global' contradicts 'globalstrict'";
  return undefined;
}

export interface Settled {
  options: Options;
  problem?: Report;
}

/** Works out what the values imply. The edition of `basis` holds where they name none. */
export function settle(set: OptionValues, offset: number, basis: Basis): Settled {
  const values = withImplied(set);
  const { esversion, es3, es5, esnext } = values;
  const named = editionOf(esversion) || (es3 ? 3 : es5 ? 5 : esnext ? 6 : basis.edition);
  const edition = values.moz ? Math.max(named, 5) : named;
  const options = { ...UNSET, ...values, ...basis, edition, modern: isModern(values) };
  const conflict = findConflict(values);
  if (conflict) return { options, problem: optionProblem('E059', offset, { detail: conflict }) };
  const tooNew = hasES6(options) ? undefined : (['module', 'regexpu'] as const).find((name) => values[name]);
  return tooNew ? { options, problem: optionProblem('W134', offset, { a: tooNew, b: 6 }) } : { options };
}

/** `moz` stands for an engine that had much of ES6. */
export function hasES6({ edition, moz }: Options): boolean {
  return edition >= 6 || Boolean(moz);
}

/** Do the options say that the file's top level is wrapped in a function? */
export function hasOwnTopLevel({ node, phantom, browserify }: Options): boolean {
  return Boolean(node || phantom || browserify);
}

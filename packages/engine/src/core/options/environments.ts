import { library } from '../base/platform.ts';
import { remember } from '../base/memo.ts';
import { EDITION_GLOBALS, ENVIRONMENT_GLOBALS, type NameLists } from './global-names.ts';
import type { Options } from './options.ts';

/** Global names, each with whether code may assign to it. */
export type Names = ReadonlyMap<string, boolean>;

export type EnvironmentName = keyof typeof ENVIRONMENT_GLOBALS;

export const ENVIRONMENT_NAMES = Object.keys(ENVIRONMENT_GLOBALS) as EnvironmentName[];

/** Environments that disagree on whether some name is writable. A later one wins, and over all that are not listed. */
const PRECEDENCE: string[] = [
  'shelljs',
  'phantom',
  'node',
  'devel',
  'dojo',
  'browser',
  'browserify',
  'worker',
  'wsh',
];
const BY_PRECEDENCE = ENVIRONMENT_NAMES.toSorted((a, b) => PRECEDENCE.indexOf(a) - PRECEDENCE.indexOf(b));

const todaysGlobals = library('globals');

/** The lists of the package `globals` that `modern` adds to an environment. */
const TODAY: Partial<Record<EnvironmentName, keyof ReturnType<typeof todaysGlobals>>> = {
  browser: 'browser',
  jasmine: 'jasmine',
  mocha: 'mocha',
  node: 'node',
  qunit: 'qunit',
  shelljs: 'shelljs',
  worker: 'worker',
};

const built = new Map<string, Names>();

const once = (key: string, build: () => Iterable<readonly [string, boolean]>): Names =>
  remember(built, key, () => new Map(build()));

/** Is it a list of the language or of an environment, as against one of the user's? */
export const isBuiltIn = (names: Names): boolean => [...built.values()].includes(names);

const listed = (list = '', isWritable = false): [string, boolean][] =>
  (list.match(/\S+/g) ?? []).map((name) => [name, isWritable]);

function ownGlobals(name: EnvironmentName, modern: boolean): [string, boolean][] {
  const { readonly, writable }: NameLists = ENVIRONMENT_GLOBALS[name];
  const today = modern && TODAY[name];
  return [
    ...Object.entries<boolean>(today ? todaysGlobals()[today] : {}),
    ...listed(readonly),
    ...listed(writable, true),
  ];
}

export function environmentGlobals(name: EnvironmentName, modern: boolean): Names {
  const { includes = [] }: NameLists = ENVIRONMENT_GLOBALS[name];
  return once(`${name} ${modern}`, () =>
    [...includes, name].flatMap((each) => ownGlobals(each as EnvironmentName, modern)),
  );
}

/** The language's own globals, up to an edition. */
export function editionGlobals(edition: number): Names {
  return once(`es${edition}`, () =>
    Object.entries(EDITION_GLOBALS).flatMap(([since, list]) =>
      Number(since) <= Math.max(edition, 3) ? listed(list) : [],
    ),
  );
}

/** Under `modern` a numeric `esversion` gates syntax alone. */
function languageGlobals({ edition, modern, moz }: Options): Names {
  if (!modern) return editionGlobals(moz ? Math.max(edition, 6) : edition);
  return once('modern', () => [
    ...editionGlobals(Infinity),
    ...listed('BigInt64Array BigUint64Array Intl WebAssembly escape unescape'),
  ]);
}

export const commonJsGlobals = (): Names =>
  once('commonjs', () => [...listed('__dirname __filename module require'), ...listed('exports', true)]);

/** The globals of the environments that an `eslint-env` comment names. */
export function eslintEnvironmentGlobals(names: string[]): Names {
  const lists: Record<string, Record<string, boolean> | undefined> = todaysGlobals();
  return once(`eslint-env ${names.join()}`, () => names.flatMap((name) => Object.entries(lists[name] ?? {})));
}

export function isJestGlobal(name: string): boolean {
  const { jest, vitest } = todaysGlobals();
  return Object.hasOwn(jest, name) || Object.hasOwn(vitest, name);
}

/** The globals that the options bring. Where two lists hold a name, the later one wins. */
export function globalsOf(options: Options): Names[] {
  const environments = BY_PRECEDENCE.filter((name) => options[name]);
  return [languageGlobals(options), ...environments.map((name) => environmentGlobals(name, options.modern))];
}

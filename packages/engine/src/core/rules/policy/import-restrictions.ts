// The options of `no-restricted-imports`, and which modules and names they forbid.
import { remember } from '../../base/memo.ts';
import { matches, regexOf } from '../../base/patterns.ts';
import { library } from '../../base/platform.ts';
import type { Schema } from '../../base/schema.ts';
import { BOOLEAN, option, positional, REGEX, STRING, STRINGS, type Own } from '../check-options.ts';
import { restrictionsBy, type Restriction } from './reason.ts';

export interface ImportRestriction extends Restriction {
  name?: string;
  /** In the syntax of .gitignore. */
  group?: string[];
  regex?: string;
  caseSensitive?: boolean;
  importNames?: string[];
  importNamePattern?: string;
  allowImportNames?: string[];
  allowImportNamePattern?: string;
  allowTypeImports?: boolean;
}

const BY_NAME = { importNames: STRINGS, allowImportNames: STRINGS, allowTypeImports: BOOLEAN };

const PATTERN: Schema = {
  type: 'object',
  properties: {
    group: STRINGS,
    regex: REGEX,
    caseSensitive: BOOLEAN,
    message: STRING,
    importNamePattern: REGEX,
    allowImportNamePattern: REGEX,
    ...BY_NAME,
  },
  requiredAny: ['group', 'regex'],
};

export const options = {
  paths: positional(
    option<(string | ImportRestriction)[]>(
      'Modules, each alone or as a `name` with `message`, `importNames`, `allowImportNames` and `allowTypeImports`.',
      restrictionsBy('name', STRING, BY_NAME),
      [],
    ),
  ),
  patterns: option<(string | ImportRestriction)[]>(
    'Patterns as in .gitignore; or objects with a `group` of them or a `regex`, the same keys, `caseSensitive`, `importNamePattern` and `allowImportNamePattern`.',
    { type: 'array', items: { anyOf: [STRING, PATTERN] } },
    [],
  ),
};

const ignore = library('ignore');

type Test = (specifier: string) => boolean;

function testOf({ name, group, regex, caseSensitive }: ImportRestriction): Test {
  if (name !== undefined) return (specifier) => specifier === name;
  if (regex !== undefined) return (specifier) => regexOf(regex, caseSensitive ? '' : 'i').test(specifier);
  const matcher = ignore()({ allowRelativePaths: true, ignorecase: !caseSensitive }).add(group!);
  return (specifier) => specifier !== '' && matcher.ignores(specifier);
}

function compile({ paths, patterns }: Own<typeof options>): [ImportRestriction, Test][] {
  // Bare patterns form one group, so that `!` can undo an earlier one.
  const group = patterns.filter((each) => typeof each === 'string');
  const restrictions = [
    ...paths.map((each) => (typeof each === 'string' ? { name: each } : each)),
    ...(group.length > 0 ? [{ group }] : []),
    ...patterns.filter((each) => typeof each !== 'string'),
  ];
  return restrictions.map((each) => [each, testOf(each)]);
}

const compiled = new WeakMap<object, ReturnType<typeof compile>>();

export const restrictionsOn = (specifier: string, own: Own<typeof options>): ImportRestriction[] =>
  remember(compiled, own, () => compile(own)).flatMap(([each, test]) => (test(specifier) ? each : []));

/** Does it forbid only some of a module's exports? */
export const isByName = (each: ImportRestriction): boolean =>
  Boolean(each.importNames ?? each.importNamePattern ?? each.allowImportNames ?? each.allowImportNamePattern);

export function forbidsName(each: ImportRestriction, name: string): boolean {
  if (each.importNames?.includes(name) || matches(each.importNamePattern, name)) return true;
  if (each.allowImportNames) return !each.allowImportNames.includes(name);
  return each.allowImportNamePattern !== undefined && !matches(each.allowImportNamePattern, name);
}

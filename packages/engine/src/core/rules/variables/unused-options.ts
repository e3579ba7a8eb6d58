import { matches } from '../../base/patterns.ts';
import { kindOf, type Binding } from '../../scope/model.ts';
import type { Node } from '../../syntax/nodes.ts';
import { BOOLEAN, choice, flag, inEslint, option, pattern, positional, type Own } from '../check-options.ts';

/** The values of JSHint's option `unused`, each with the parameters that it covers. */
export const ARGS: Record<string, 'none' | 'after-used' | 'all' | undefined> = {
  vars: 'none',
  true: 'after-used',
  'last-param': 'after-used',
  strict: 'all',
};

export const options = {
  vars: positional(choice('"local" passes over the top level of a plain script.', ['all', 'local'], 'all')),
  varsIgnorePattern: pattern('Variables whose names match it may go unused.'),
  args: choice(
    'Which parameters count.',
    ['none', 'after-used', 'all'],
    ({ unused }) => ARGS[String(unused)] ?? 'after-used',
  ),
  argsIgnorePattern: pattern('Parameters whose names match it may go unused.'),
  caughtErrors: inEslint(
    (version) => (version < 9 ? 'none' : undefined),
    choice('Whether the parameter of a `catch` counts.', ['all', 'none'], 'all'),
  ),
  caughtErrorsIgnorePattern: pattern('Caught errors whose names match it may go unused.'),
  destructuredArrayIgnorePattern: pattern('The same for the names in an array pattern.'),
  ignoreImports: inEslint(
    (_, rule) => rule.startsWith('unused-imports/') || undefined,
    flag('Passes over imports.'),
  ),
  ignoreRestSiblings: flag('Passes over the names before a `...rest`, which leave their keys out of it.'),
  ignoreClassWithStaticInitBlock: flag('Passes over a class with a static block.'),
  ignoreUsingDeclarations: flag('Passes over what `using` declares.'),
  ignoreUsedAsType: inEslint(
    (version) => version < 9 || undefined,
    flag('Passes over a value that only `typeof` in a type refers to.'),
  ),
  reportUsedIgnorePattern: flag('Reports a name that matches one of the patterns, and is used.'),
  enableAutofixRemoval: option<object | undefined>(
    'Has no effect: `--fix` always removes unused imports.',
    { type: 'object', properties: { imports: BOOLEAN } },
    undefined,
  ),
};

export type UnusedOptions = Own<typeof options>;

/** Where the name is declared or assigned. */
const targetsOf = ({ declarations, references }: Binding): Node[] =>
  [...declarations, ...references.filter(({ isWrite }) => isWrite)].map(({ id }) => id as Node);

/** Does its name say that it is meant to go unused? */
export function isMarkedUnused(binding: Binding, own: UnusedOptions): boolean {
  const { name } = binding;
  const kind = kindOf(binding);
  const source =
    kind === 'param'
      ? own.argsIgnorePattern
      : kind === 'exception'
        ? own.caughtErrorsIgnorePattern
        : own.varsIgnorePattern;
  return (
    matches(source, name) ||
    (matches(own.destructuredArrayIgnorePattern, name) &&
      targetsOf(binding).some(({ parent }) => parent.type === 'ArrayPattern'))
  );
}

const precedesRest = ({ parent }: Node): boolean =>
  parent.type === 'Property' &&
  parent.parent.type === 'ObjectPattern' &&
  parent.parent.properties.at(-1)!.type === 'RestElement';

/** Is it of a kind that the options leave alone? */
export function isExempt(binding: Binding, own: UnusedOptions): boolean {
  const { node, kind } = binding.declarations[0];
  if ((kind === 'param' && own.args === 'none') || (kind === 'exception' && own.caughtErrors === 'none'))
    return true;
  if (kind === 'import') return own.ignoreImports;
  if (node.type === 'ClassDeclaration')
    return own.ignoreClassWithStaticInitBlock && node.body.body.some(({ type }) => type === 'StaticBlock');
  if (own.ignoreUsingDeclarations && 'kind' in node.parent && node.parent.kind.endsWith('using')) return true;
  return own.ignoreRestSiblings && targetsOf(binding).some(precedesRest);
}

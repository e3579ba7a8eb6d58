import { remember } from '../../base/memo.ts';
import { isLikelyTypo } from '../../base/name-index.ts';
import type { Reference, Scope } from '../../scope/model.ts';
import { callOf, type Node } from '../../syntax/nodes.ts';
import { isCommonJs } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { meantName } from './meant-name.ts';

/** A library or a bundler's constant has a capital or a `$`. */
const VARIABLE_NAME = /^_?[a-z]/;

/** The names that `let`, `const` and `catch` confine to a block, by the function that holds the block. */
const confinedNamesOf = perFile(({ scopes }: LintedFile): Map<Scope, Set<string>> => {
  const confined = new Map<Scope, Set<string>>();
  for (const { scope, name } of scopes.bindings)
    if (scope.kind === 'block') remember(confined, scope.home, () => new Set<string>()).add(name);
  return confined;
});

/** Is it used outside the block that declares it? */
export function isOutOfBlock({ id, scope }: Reference, file: LintedFile): boolean {
  return confinedNamesOf(file).get(scope.home)?.has(id.name) ?? false;
}

/** The names of the file's variables, but for those through which a wrapper is handed a global. */
export const localNamesOf = perFile(({ scopes }: LintedFile): Set<string> => {
  const locals = scopes.bindings.filter(
    ({ scope }) => scope.home.parent && !(scope.depth <= 2 && isWrapper(scope.node)),
  );
  return new Set(locals.map(({ name }) => name));
});

const isWrapper = (node: Node): boolean => callOf(node) !== undefined;

const isAmd = perFile(({ scopes }: LintedFile): boolean =>
  scopes.usesOf('define').some(({ id, scope }) => !scope.parent && callOf(id as Node)),
);

/** Does the program get what it needs by importing it, and not from the other scripts of a page? */
export const standsAlone = (file: LintedFile): boolean =>
  file.isModule || isCommonJs(file) || Boolean(file.source.embedding?.isTemplate);

/** Is an undeclared name a mistake, unless the project supplies it? A page's script may lean on what no file shows. */
export function isLikelyMistake(reference: Reference, file: LintedFile): boolean {
  const { id, scope } = reference;
  const { name } = id;
  if (standsAlone(file) || file.globals.isRemoved(name) || isOutOfBlock(reference, file)) return true;
  const meant = meantName(reference, file);
  if (meant !== undefined && isLikelyTypo(name, meant)) return true;
  if (!VARIABLE_NAME.test(name)) return false;
  if (file.scopes.program.isStrict || isAmd(file) || (scope.isStrict && reference.isWrite)) return true;
  return localNamesOf(file).has(name) && !file.scopes.usesOf(name).some(({ isWrite }) => isWrite);
}

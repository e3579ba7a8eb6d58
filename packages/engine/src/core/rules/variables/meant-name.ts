import { remember } from '../../base/memo.ts';
import { NameIndex } from '../../base/name-index.ts';
import { contains } from '../../base/ranges.ts';
import { environmentGlobals, isBuiltIn, type Names } from '../../options/environments.ts';
import { assumesHosts } from '../../options/hosts.ts';
import { Meaning, type Reference } from '../../scope/model.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { packageGlobalsOf, seesGlobalObject } from './supplied-names.ts';

/** Any short word is close to some name. The built-in ones are many, so they need a longer one. */
const SHORTEST_TYPO = { own: 3, builtIn: 5 };

/** Where a file probably runs, if no option says. */
const LIKELY_ENVIRONMENTS = ['node', 'browser'] as const;

const declaredNamesOf = perFile(
  ({ scopes, globals }: LintedFile) =>
    new NameIndex(new Set([...scopes.bindings.map(({ name }) => name), ...globals.singleNames])),
);

const indexes = new WeakMap<Names, NameIndex>();

/** A name that differs in case alone comes first, and then one that starts as the word does. */
function closest(word: string, names: readonly string[], shortest: number): string | undefined {
  const recased = names.find((name) => name.toLowerCase() === word.toLowerCase());
  return (
    recased ?? (word.length < shortest ? undefined : (names.find((name) => name[0] === word[0]) ?? names[0]))
  );
}

function isUsable(name: string, { id, scope }: Reference, file: LintedFile): boolean {
  const binding = scope.lookup(name);
  if (!binding) return file.globals.has(name);
  // In `const total = totals + 1`, the name being declared is not the one that was meant.
  const { node } = binding.declarations[0];
  const isUnset =
    node.type === 'VariableDeclarator' && contains(node, id.start) && scope.home === binding.scope.home;
  return (binding.meanings & Meaning.value) !== 0 && !isUnset;
}

function meantVariable(reference: Reference, file: LintedFile): string | undefined {
  const word = reference.id.name;
  const near = declaredNamesOf(file).near(word);
  if (near.length === 0) return undefined;
  return closest(
    word,
    near.filter((name) => isUsable(name, reference, file)),
    SHORTEST_TYPO.own,
  );
}

function findGlobal(word: string, file: LintedFile): string | undefined {
  const { globals, options } = file;
  const assumed = assumesHosts(options)
    ? LIKELY_ENVIRONMENTS.map((name) => environmentGlobals(name, false))
    : [];
  const lists = [
    ...globals.nameLists,
    ...(seesGlobalObject(file) ? [...assumed, ...packageGlobalsOf(file)] : []),
  ];
  const nearIn = (some: Names[]): string[] =>
    some
      .flatMap((list) => remember(indexes, list, () => new NameIndex(list.keys())).near(word))
      .filter((name) => !globals.isRemoved(name));
  return (
    closest(word, nearIn(lists.filter((list) => !isBuiltIn(list))), SHORTEST_TYPO.own) ??
    closest(word, nearIn(lists.filter(isBuiltIn)), SHORTEST_TYPO.builtIn)
  );
}

const meantGlobalsOf = perFile(() => new Map<string, string | undefined>());

/** The variable in scope, or else the global, that an undefined name is most likely a typo for. */
export function meantName(reference: Reference, file: LintedFile): string | undefined {
  const { name } = reference.id;
  return meantVariable(reference, file) ?? remember(meantGlobalsOf(file), name, () => findGlobal(name, file));
}

import type { Scope } from '../../../scope/model.ts';
import type { FunctionNode, Node } from '../../../syntax/nodes.ts';
import type { LintedFile } from '../../linted-file.ts';
import { belongsTo, isOwnResult, isStable, sourceOf, type Capture } from './captures.ts';
import { compare, type Difference, type Entry, type Need } from './compare.ts';
import { freshValueIn } from './fresh-values.ts';
import { pathOf, pathReadBy, type Path } from './paths.ts';
import { updateList } from './update-list.ts';

/** A call of a hook that takes a callback and a dependency list. */
export interface Hook {
  name: string;
  isEffect: boolean;
  component: Scope;
  list: Node;
}

type File = LintedFile<'W520' | 'W521' | 'W522'>;

export const needsOf = (callback: FunctionNode, captures: readonly Capture[], file: LintedFile): Need[] =>
  captures
    .filter((each) => !isOwnResult(each, callback))
    .map(({ id, binding, isInType }) => ({
      ...pathReadBy(id as Node),
      isOptional: isInType || isStable(binding, file),
    }));

const quoted = (paths: readonly Path[]): string =>
  [...new Set(paths.map(({ text }) => `'${text}'`))].join(', ').replace(/, (?!.*, )/, ' and ');

function adviceOn({ missing, surplus }: Difference, file: File): string | undefined {
  if (surplus.some(({ key }) => key.endsWith('.current')))
    return "Setting a ref's 'current' renders nothing.";
  if (surplus.some(({ isOutside }) => isOutside)) return 'A change outside the component renders nothing.';
  const fresh = missing.find(({ key, root }) => {
    const binding = file.scopes.at(root.start).lookup(key);
    return binding && freshValueIn(binding);
  });
  return fresh && `'${fresh.key}' is new on each render, so better move it into the callback, or memoize it.`;
}

function readEntries(
  elements: readonly (Node | null)[],
  { name: a, component }: Hook,
  file: File,
): Map<Entry, Node> {
  const entries = new Map<Entry, Node>();
  for (const node of elements.filter((each) => each !== null)) {
    const path = pathOf(node);
    const binding = path && file.scopes.bindingOf(path.root as Capture['id']);
    if (!path)
      file.report('W521', node, { a, detail: 'this entry is more than a name; put its value in a variable' });
    else if (binding && sourceOf(binding) === 'useEffectEvent')
      file.report('W520', node, { a, detail: `needs no '${path.text}', which is an effect event` });
    else entries.set({ ...path, isOutside: !belongsTo(component, binding) }, node);
  }
  return entries;
}

function checkFreshValues(entries: Iterable<Entry>, { name: b, component }: Hook, file: File): void {
  for (const { key } of entries) {
    const binding = component.bindings?.get(key);
    const detail = binding && freshValueIn(binding);
    if (detail) file.report('W522', binding.declarations[0].node, { a: key, b, detail });
  }
}

export function checkList(hook: Hook, needs: readonly Need[], file: File): void {
  const { name: a, list: written } = hook;
  const list = written.type === 'TSAsExpression' ? written.expression : written;
  const isLiteral = list.type === 'ArrayExpression';
  if (!isLiteral) file.report('W521', written, { a, detail: 'its list is not written out here' });
  const entries = readEntries(isLiteral ? list.elements : [], hook, file);
  const difference = compare(needs, [...entries.keys()], hook.isEffect);
  const { missing, surplus } = difference;
  if (missing.length + surplus.length === 0) return checkFreshValues(entries.keys(), hook, file);

  const faults = [
    missing.length > 0 && `lacks ${quoted(missing)}`,
    surplus.length > 0 && `can do without ${quoted(surplus)}`,
  ];
  const dropped = new Set(surplus.map((entry) => entries.get(entry)!));
  const added = missing.map(({ text }) => text);
  file.report('W520', written, {
    a,
    detail: faults.filter(Boolean).join(', and '),
    help: adviceOn(difference, file),
    suggest: isLiteral
      ? () => ({ title: `Update the dependencies of '${a}'`, edits: updateList(list, dropped, added, file) })
      : undefined,
  });
}

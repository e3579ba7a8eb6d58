import type { Report } from '../../base/codes.ts';
import { contains, type Range } from '../../base/ranges.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { perFile } from '../../rules/per-file.ts';
import { kindOf, type Binding, type Reference } from '../../scope/model.ts';
import { callOf, isNamed, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import type { Compiler } from './compiler.ts';
import { topLevelOf } from './shared-names.ts';

/** In a statement after `$:`, a bare name says what it depends on. */
const REACTIVE_CHECKS = new Set(['no-labels', 'no-sequences', 'no-unused-expressions', 'no-unused-labels']);

const reactiveStatementsOf = perFile(({ tree }: LintedFile): Node[] =>
  tree.program.body.filter(
    (statement) => statement.type === 'LabeledStatement' && statement.label.name === '$',
  ),
);

/** The code that Svelte runs after the script, or only once its value is needed. */
const deferredCodeOf = perFile((file: LintedFile): Range[] => [
  ...reactiveStatementsOf(file),
  ...['$derived', '$inspect'].flatMap((rune) =>
    file.scopes.usesOf(rune).flatMap(({ id }) => callOf(id as Node) ?? []),
  ),
]);

/** `$: total = a + b` declares `total`, unless the script does. */
function reactiveNamesOf(file: LintedFile): string[] {
  return file.scopes.unresolved.flatMap(({ id, isWrite }) => {
    const statement = isWrite ? patternRootOf(id as Node).parent.parent : undefined;
    const declares =
      statement?.type === 'ExpressionStatement' && reactiveStatementsOf(file).includes(statement.parent);
    return declares && !id.name.startsWith('$') ? id.name : [];
  });
}

/** What the script of an instance exports, its parent sets. */
function isProp(binding: Binding): boolean {
  const { declarations, references } = binding;
  if (kindOf(binding) !== 'let' && kindOf(binding) !== 'var') return false;
  return (
    declarations[0].node.parent.parent.type === 'ExportNamedDeclaration' ||
    references.some(({ id }) => id.parent.type === 'ExportSpecifier')
  );
}

const isDeferred = ({ id }: Reference, file: LintedFile): boolean =>
  deferredCodeOf(file).some((code) => contains(code, id.start));

function isUsedEarlyOnlyLater({ references }: Binding, { offset }: Report, file: LintedFile): boolean {
  const early = references.filter(({ id, scope }) => id.start <= offset && !scope.home.parent);
  return early.length > 0 && early.every((reference) => isDeferred(reference, file));
}

/** The parent reads what is assigned to `{ open = $bindable() } = $props()`. */
function isBindable({ declarations: [{ id }] }: Binding): boolean {
  const { parent } = id;
  return (
    parent.type === 'AssignmentPattern' &&
    parent.right.type === 'CallExpression' &&
    isNamed(parent.right.callee, '$bindable')
  );
}

export const svelte: Compiler = {
  expose(visible, scripts) {
    for (const name of scripts.flatMap(reactiveNamesOf)) if (!visible.has(name)) visible.set(name, undefined);
    return true;
  },

  introduce(file, visible, { used }) {
    const { globals, scopes, source } = file;
    for (const name of scopes.unresolvedByName.keys()) {
      // `$count` is the value of the store `count`.
      const store = name.replace(/^\$/, '');
      if (!visible.has(store) || (store === name && visible.get(name))) continue;
      globals.add(name, true);
      used.add(store);
    }
    if (source.embedding!.shares !== 'imports') return;
    for (const { name } of topLevelOf(file).filter((each) => isProp(each) || isBindable(each)))
      globals.exported.add(name);
  },

  excuses(report, file, { provided = [] }) {
    const { rule, offset } = report;
    const binding = file.scopes.program.bindings?.get(String(report.a));
    switch (rule) {
      // `items = items` tells Svelte 4 of a change.
      case 'no-self-assign':
        return true;
      // `export let size = undefined` makes the prop optional.
      case 'no-undef-init':
        return binding !== undefined && isProp(binding);
      case 'no-use-before-define':
        return binding !== undefined && isUsedEarlyOnlyLater(binding, report, file);
      case 'no-useless-assignment':
        return binding?.references.some((reference) => isDeferred(reference, file)) ?? false;
      // `$:` is no label.
      case 'no-restricted-syntax':
        return reactiveStatementsOf(file).some(({ start }) => start === offset);
      // A snippet can be exported, though the script does not declare it.
      case 'syntax-error':
        return provided.includes(String(report.a)) && /^export\b/.test(report.detail ?? '');
      default:
        return REACTIVE_CHECKS.has(rule) && reactiveStatementsOf(file).some((each) => contains(each, offset));
    }
  },
};

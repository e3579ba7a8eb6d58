import { matches } from '../../base/patterns.ts';
import { kindOf, Meaning, type Binding, type Declaration } from '../../scope/model.ts';
import { isFunction, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { isSharedOutside, unlessUsedElsewhere } from '../analysis/shared-variables.ts';
import type { LintedFile } from '../linted-file.ts';
import { isLeftToImportCheck, removeImport } from '../modules/remove-import.ts';
import { unusedGlobalsOf } from './find-unused.ts';
import { probesKeys, readsOf, takesOnlyType } from './is-read.ts';
import { isPlainScript } from './plain-script.ts';
import { isExempt, isMarkedUnused, type UnusedOptions } from './unused-options.ts';
import { isExported, isJsxFactory } from './used-implicitly.ts';

type File = LintedFile<'W098' | 'W516', UnusedOptions>;

const closesExports = (node: Node): boolean =>
  node.type === 'ExportNamedDeclaration'
    ? !node.declaration
    : node.type === 'ExportDefaultDeclaration'
      ? node.declaration.type === 'Identifier'
      : node.type === 'ExportAllDeclaration' || node.type === 'TSExportAssignment';

/** A .d.ts file and a `declare` block export all that they hold, unless they have a list of exports. */
function isExportedUnsaid({ scope, kind }: Declaration): boolean {
  if (!scope.isAmbient || kind === 'import') return false;
  const { node } = scope;
  if (node.type === 'TSModuleDeclaration')
    return node.kind === 'global' || !node.body?.body.some(closesExports);
  return node.type !== 'Program' || !node.body.some(closesExports);
}

/** Is it needed whether or not the program reads it? */
function isNeeded(binding: Binding, file: LintedFile): boolean {
  const { scope, declarations } = binding;
  if (scope.kind === 'name' || scope.kind === 'class' || isSharedOutside(binding, file)) return true;
  const { id, node, kind } = declarations[0];
  if (kind === 'param')
    return (
      patternRootOf(id).type === 'TSParameterProperty' ||
      ('kind' in node.parent && node.parent.kind === 'set')
    );
  if (node.type === 'TSEnumMember' || probesKeys(id) || isJsxFactory(binding, file)) return true;
  return declarations.some((each) => isExported(each) || isExportedUnsaid(each));
}

/** A plain parameter has to stay while a later one is mentioned. */
function holdsPlace({ scope, declarations: [{ id, kind }] }: Binding, file: LintedFile): boolean {
  if (kind !== 'param' || !isFunction(id.parent)) return false;
  return [...scope.bindings!.values()].some((other) => {
    const { id: later, kind: otherKind } = other.declarations[0];
    if (otherKind !== 'param' || later.start <= id.start) return false;
    return other.references.length > 0 || hasDefault(later) || isNeeded(other, file);
  });
}

function hasDefault(id: Node): boolean {
  const root = patternRootOf(id);
  for (let node = id; node !== root; node = node.parent)
    if (node.parent.type === 'AssignmentPattern') return true;
  return false;
}

export const isUnusedImport = (binding: Binding, file: LintedFile): boolean =>
  kindOf(binding) === 'import' && binding.references.length === 0 && !isNeeded(binding, file);

function checkBinding(binding: Binding, file: File): void {
  const { name: a, scope, declarations, references } = binding;
  const { own } = file;
  const reads = readsOf(binding);
  const isUsed = reads.some((each) => own.ignoreUsedAsType || !takesOnlyType(each, binding));
  if ((isUsed && !own.reportUsedIgnorePattern) || isExempt(binding, own)) return;
  if (own.vars === 'local' && scope.kind === 'program' && isPlainScript(file)) return;
  if (isMarkedUnused(binding, own))
    return isUsed ? file.report('W516', declarations[0].id, { a }) : undefined;
  if (isUsed || isNeeded(binding, file) || isLeftToImportCheck(binding, file)) return;
  if (own.args === 'after-used' && holdsPlace(binding, file)) return;
  const lastWrite = references.findLast((each) => each.isWrite && each.scope.home === scope.home);
  file.report('W098', lastWrite?.id ?? declarations[0].id, {
    a,
    help: reads.length > 0 ? 'Only its type is needed.' : undefined,
    question: unlessUsedElsewhere(binding, file),
    fix: () => removeImport(binding, file),
  });
}

function checkTypeParameters(file: File): void {
  const { typeLocals, references } = file.scopes;
  const declared = typeLocals.all.filter(({ id }) => id.parent.type === 'TSTypeParameter');
  const uses = declared.length > 0 ? references.filter(({ isInType }) => isInType) : [];
  const used = new Set(uses.map(({ id }) => typeLocals.around(id as Node, id.name, Meaning.type)?.id));
  for (const { id } of declared)
    if (!used.has(id) && !matches(file.own.varsIgnorePattern, id.name))
      file.report('W098', id, { a: id.name });
}

/** Finds what ESLint and typescript-eslint do. */
export function checkAsNamed(file: File): void {
  const { scopes, own } = file;
  for (const binding of scopes.bindings) checkBinding(binding, file);
  for (const [a, place] of own.vars === 'all' ? unusedGlobalsOf(file) : []) file.report('W098', place, { a });
  checkTypeParameters(file);
}

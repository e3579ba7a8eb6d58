import type { Edit, Fix } from '../../base/codes.ts';
import { kindOf, type Binding } from '../../scope/model.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { removeItem, removeWithLine, replace, rewrite } from '../edits.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { isDocumented } from '../variables/used-implicitly.ts';
import { mayHaveEffect } from './side-effects.ts';

type Declaration = NodeOf<'ImportDeclaration'>;

export const REMOVES_IMPORT =
  'Removes an import, and leaves a bare one where the module may have a side effect.';

export const isLeftToImportCheck = (binding: Binding, { options }: LintedFile): boolean =>
  kindOf(binding) === 'import' && options.named.has('no-unused-imports');

/** Takes one of several specifiers out. The last one in braces takes them along. */
export function removeSpecifier(specifier: Node, file: LintedFile): Edit {
  const { specifiers, source } = specifier.parent as Declaration;
  const [first] = specifiers;
  const isAloneAfterDefault =
    specifiers.length === 2 && first!.type === 'ImportDefaultSpecifier' && first !== specifier;
  if (!isAloneAfterDefault) return removeItem(specifier, file);
  return replace({ start: first!.end, end: file.tokens.previousEnd(file.tokens.previous(source.start)) }, '');
}

/** It would go on to speak for the next statement. */
function followsDirective({ start }: Node, file: LintedFile): boolean {
  const comment = file.tokens.commentsIn(file.tokens.previousEnd(start), start).at(-1);
  return (
    comment !== undefined &&
    /next-line|@ts-(?:expect-error|ignore)|prettier-ignore/.test(file.textOf(comment))
  );
}

/** The statements that make the file a module, and whether any of them is sure to stay. */
const moduleSyntaxOf = perFile(({ tree, scopes }: LintedFile) => {
  const statements = tree.program.body.filter(({ type }) => /^(?:TS)?(?:Import|Export)/.test(type));
  const isUsed = ({ local }: Declaration['specifiers'][number]): boolean =>
    scopes.bindingOf(local)!.references.length > 0;
  const stays = (node: Node): boolean =>
    node.type !== 'ImportDeclaration' || node.specifiers.length === 0 || node.specifiers.some(isUsed);
  return { statements, isSettled: statements.some(stays) };
});

function removeStatement(node: Declaration, file: LintedFile): Fix | undefined {
  const { statements, isSettled } = moduleSyntaxOf(file);
  if (followsDirective(node, file)) return undefined;
  if (isSettled || file.source.embedding || node !== statements.at(-1))
    return rewrite(node, null, [removeWithLine(node, file)]);
  // Without its last import the file would be a plain script, which is not strict and whose names are global.
  const marker = { type: 'ExportNamedDeclaration', declaration: null, specifiers: [], source: null };
  const semicolon = file.text[node.end - 1] === ';' ? ';' : '';
  return statements.length > 1 ? undefined : rewrite(node, marker, [replace(node, `export {}${semicolon}`)]);
}

/** Undefined for what is no import, and for one that a comment's type or link still needs. */
export function removeImport({ name, declarations, references }: Binding, file: LintedFile): Fix | undefined {
  const [{ node: specifier }] = declarations;
  const node = specifier.parent;
  if (node.type !== 'ImportDeclaration' || declarations.length > 1 || references.length > 0) return undefined;
  if (isDocumented(name, file) || file.scopes.usesOf('eval').length > 0) return undefined;
  if (node.specifiers.length > 1) return rewrite(specifier, null, [removeSpecifier(specifier, file)]);
  if (!mayHaveEffect(node, file)) return removeStatement(node, file);
  return rewrite(specifier, null, [replace({ start: node.start, end: node.source.start }, 'import ')]);
}

import type { LintedFile } from '../../rules/linted-file.ts';
import { isAmbient } from '../../rules/variables/ambient.ts';
import { Meaning, type Scope } from '../../scope/model.ts';
import { signatureNameOf } from '../scripts/listed-names.ts';

/** The members of the interfaces of a name. */
export function membersOfInterface(name: string, { tree }: LintedFile): string[] {
  return tree.nodes
    .ofType('TSInterfaceDeclaration')
    .flatMap(({ id, body }) => (id.name === name ? body.body : []))
    .flatMap((member) => signatureNameOf(member) ?? []);
}

/** The globals that a TypeScript file describes: in `declare global`, or at its top level if it is no module. */
export function declaredGlobalsOf(file: LintedFile): string[] {
  const { tree, scopes, source } = file;
  if (!source.dialect.typescript) return [];
  const blocks = tree.nodes.ofType('TSModuleDeclaration').filter(({ kind }) => kind === 'global');
  const homes: Scope[] = blocks.map(({ end }) => scopes.at(end - 1));
  if (!tree.hasModuleSyntax && !source.embedding) homes.push(scopes.program);
  const declared = homes
    .flatMap(({ bindings }) => [...(bindings?.values() ?? [])])
    .filter(({ meanings, declarations }) => meanings & Meaning.value && isAmbient(declarations[0], file));
  return [
    ...declared.map(({ name }) => name),
    ...(homes.length > 0 ? membersOfInterface('Window', file) : []),
    ...tree.nodes.ofType('TSNamespaceExportDeclaration').map(({ id }) => id.name),
  ];
}

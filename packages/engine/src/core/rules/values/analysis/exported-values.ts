import type { Binding } from '../../../scope/model.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { REQUIRED, type Value } from '../../../values/shape.ts';
import { nameOf } from '../../links/requests.ts';
import type { LintedFile } from '../../linted-file.ts';
import { valueOf } from './evaluate.ts';
import type { FileValues } from './file-values.ts';
import { exportsOf, hasModuleObject, namespaceOf } from './modules.ts';
import { usesOf } from './uses.ts';
import { heldBy } from './variables.ts';

/** Is it declared by an `export` at the top level, as in `export const a = 1`? */
export function isExportedAsDeclared({ declarations }: Binding): boolean {
  const isExported = ({ parent }: Node): boolean =>
    parent.type === 'ExportNamedDeclaration' && parent.parent.type === 'Program';
  return declarations.some(({ node }) => isExported(node.type === 'VariableDeclarator' ? node.parent : node));
}

function valuesExportedBy(statement: Node, values: FileValues): [string, Value][] {
  switch (statement.type) {
    case 'ExportDefaultDeclaration': {
      const { declaration } = statement;
      const id = declaration.type === 'FunctionDeclaration' ? declaration.id : undefined;
      return [['default', valueOf(id ?? declaration, values)]];
    }
    case 'ExportNamedDeclaration':
      return statement.source
        ? []
        : statement.specifiers.map(({ local, exported }) => [nameOf(exported), valueOf(local, values)]);
    case 'ExportAllDeclaration':
      return statement.exported ? [[nameOf(statement.exported), namespaceOf(statement.source, values)]] : [];
    case 'TSExportAssignment':
      return [[REQUIRED, valueOf(statement.expression, values)]];
    default:
      return [];
  }
}

/** The values of a module's own exports, or of its `module.exports`. */
export function exportedValuesOf(file: LintedFile): [string, Value][] {
  const { values } = usesOf(file);
  const { program, hasModuleSyntax } = file.tree;
  const { ambient, goal } = file.source.dialect;
  if (ambient || goal === 'json') return [];
  if (!hasModuleSyntax)
    return goal === 'module' && !hasModuleObject(file) ? [] : [[REQUIRED, exportsOf(values)]];
  const declared = [...(file.scopes.program.bindings?.values() ?? [])].filter(isExportedAsDeclared);
  return [
    ...declared.map((binding): [string, Value] => [binding.name, heldBy(binding, values)]),
    ...program.body.flatMap((statement) => valuesExportedBy(statement, values)),
  ];
}

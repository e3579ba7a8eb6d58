import type { Export, ModuleSummary } from '../../base/summary.ts';
import { nameOf } from '../../rules/links/requests.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { isExportedAsDeclared } from '../../rules/values/analysis/exported-values.ts';
import {
  exportsOf as moduleExportsOf,
  hasModuleObject,
  replacementsOf,
} from '../../rules/values/analysis/modules.ts';
import { usesOf } from '../../rules/values/analysis/uses.ts';
import { ownShapeOf } from '../../rules/values/analysis/writes.ts';
import type { Binding } from '../../scope/model.ts';
import type { Node } from '../../syntax/nodes.ts';

/** TypeScript takes the types that a JavaScript module names in its comments for exports. */
const JSDOC_TYPE = /@(?:typedef|callback)\b(?:\s*\{[^@]*?\}(?=[\s*]+[\w$]+\s*(?:\*|$)))?[\s*]+([\w$]+)/gm;

function exportOfBinding(name: string, binding: Binding | undefined): Export {
  const node = binding?.declarations[0].node;
  if (node?.parent.type !== 'ImportDeclaration' || node.type === 'ImportNamespaceSpecifier') return { name };
  const imported = node.type === 'ImportSpecifier' ? nameOf(node.imported) : 'default';
  return { name, origin: { from: node.parent.source.value, name: imported } };
}

function exportsIn(statement: Node, file: LintedFile): Export[] {
  const { bindings } = file.scopes.program;
  switch (statement.type) {
    case 'ExportAllDeclaration':
      return statement.exported ? [{ name: nameOf(statement.exported) }] : [];
    case 'ExportDefaultDeclaration': {
      const value = statement.declaration;
      return [
        exportOfBinding('default', value.type === 'Identifier' ? bindings?.get(value.name) : undefined),
      ];
    }
    case 'ExportNamedDeclaration': {
      const { source, specifiers } = statement;
      return specifiers.map(({ local, exported }) =>
        source
          ? { name: nameOf(exported), origin: { from: source.value, name: nameOf(local) } }
          : exportOfBinding(nameOf(exported), bindings?.get(nameOf(local))),
      );
    }
    default:
      return [];
  }
}

/** The members that the program's own text gives `module.exports`. Undefined if it never uses that. */
function commonJsExportsOf(file: LintedFile): Export[] | undefined {
  if (!hasModuleObject(file)) return undefined;
  return Array.from(ownShapeOf(moduleExportsOf(usesOf(file).values))?.keys() ?? [], (name) => ({ name }));
}

/** What a program exports. */
export function exportsOf(file: LintedFile): ModuleSummary {
  const { program, hasModuleSyntax } = file.tree;
  const { goal, ambient, typescript } = file.source.dialect;
  const commonJs = commonJsExportsOf(file);
  const types = typescript ? [] : Array.from(file.text.matchAll(JSDOC_TYPE), ([, name]) => ({ name: name! }));
  if (!hasModuleSyntax && (commonJs || goal !== 'module'))
    return { exports: [...(commonJs ?? []), ...types], stars: [], isCommonJs: true, isOpen: true };

  const declared = [...(file.scopes.program.bindings?.values() ?? [])].filter(isExportedAsDeclared);
  const exports = [
    ...declared.map((binding) => exportOfBinding(binding.name, binding)),
    ...program.body.flatMap((statement) => exportsIn(statement, file)),
    ...types,
  ];
  const stars = program.body.flatMap((statement) =>
    statement.type === 'ExportAllDeclaration' && !statement.exported ? statement.source.value : [],
  );
  const isOpen =
    ambient ||
    (commonJs && (replacementsOf(file).length > 0 || commonJs.length > 0)) ||
    program.body.some(({ type }) => type === 'TSExportAssignment') ||
    exports.some(({ name }) => name === 'module.exports');
  return { exports, stars, isOpen: isOpen || undefined };
}

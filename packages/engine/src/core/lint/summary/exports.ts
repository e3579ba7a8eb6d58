import type { Export, ModuleSummary } from '../../base/summary.ts';
import { certainArityOf } from '../../rules/links/certain-arity.ts';
import { nameOf } from '../../rules/links/requests.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import type { Binding } from '../../scope/model.ts';
import type { Node } from '../../syntax/nodes.ts';
import { commonJsExportsOf } from './commonjs-exports.ts';

/** TypeScript takes the types that a JavaScript module names in its comments for exports. */
const JSDOC_TYPE = /@(?:typedef|callback)\b(?:\s*\{[^@]*?\}(?=[\s*]+[\w$]+\s*(?:\*|$)))?[\s*]+([\w$]+)/gm;

function exportOfBinding(name: string, binding: Binding | undefined, file: LintedFile): Export {
  const { id, node } = binding?.declarations[0] ?? {};
  if (node?.parent.type !== 'ImportDeclaration') return { name, arity: certainArityOf(id, file) };
  if (node.type === 'ImportNamespaceSpecifier') return { name };
  const imported = node.type === 'ImportSpecifier' ? nameOf(node.imported) : 'default';
  return { name, origin: { from: node.parent.source.value, name: imported } };
}

/** Is it declared by an `export` at the top level, as in `export const a = 1`? */
function isExportedAsDeclared({ declarations }: Binding): boolean {
  const isExported = ({ parent }: Node): boolean =>
    parent.type === 'ExportNamedDeclaration' && parent.parent.type === 'Program';
  return declarations.some(({ node }) => isExported(node.type === 'VariableDeclarator' ? node.parent : node));
}

function exportsIn(statement: Node, file: LintedFile): Export[] {
  const { bindings } = file.scopes.program;
  switch (statement.type) {
    case 'ExportAllDeclaration':
      return statement.exported ? [{ name: nameOf(statement.exported) }] : [];
    case 'ExportDefaultDeclaration': {
      const value = statement.declaration;
      const id = value.type === 'FunctionDeclaration' ? value.id : value;
      if (id?.type === 'Identifier') return [exportOfBinding('default', bindings?.get(id.name), file)];
      return [{ name: 'default', arity: certainArityOf(value, file) }];
    }
    case 'ExportNamedDeclaration': {
      const { source, specifiers } = statement;
      return specifiers.map(({ local, exported }) =>
        source
          ? { name: nameOf(exported), origin: { from: source.value, name: nameOf(local) } }
          : exportOfBinding(nameOf(exported), bindings?.get(nameOf(local)), file),
      );
    }
    default:
      return [];
  }
}

/** What a program exports. */
export function exportsOf(file: LintedFile): ModuleSummary {
  const { program, hasModuleSyntax } = file.tree;
  const { goal, ambient, typescript } = file.source.dialect;
  const commonJs = commonJsExportsOf(file);
  const types = typescript ? [] : Array.from(file.text.matchAll(JSDOC_TYPE), ([, name]) => ({ name: name! }));
  if (!hasModuleSyntax && (commonJs || goal !== 'module')) {
    const isOpen = ambient || goal === 'json' || commonJs?.isOpen;
    return {
      exports: [...(commonJs?.exports ?? []), ...types],
      stars: [],
      isCommonJs: true,
      isOpen: isOpen || undefined,
    };
  }

  const declared = [...(file.scopes.program.bindings?.values() ?? [])].filter(isExportedAsDeclared);
  const exports = [
    ...declared.map((binding) => exportOfBinding(binding.name, binding, file)),
    ...program.body.flatMap((statement) => exportsIn(statement, file)),
    ...types,
  ];
  const stars = program.body.flatMap((statement) =>
    statement.type === 'ExportAllDeclaration' && !statement.exported ? statement.source.value : [],
  );
  const isOpen =
    ambient ||
    (commonJs && (commonJs.isAssigned || commonJs.exports.length > 0)) ||
    program.body.some(({ type }) => type === 'TSExportAssignment') ||
    exports.some(({ name }) => name === 'module.exports');
  return { exports, stars, isOpen: isOpen || undefined };
}

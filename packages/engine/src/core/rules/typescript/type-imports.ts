import type { Binding } from '../../scope/model.ts';
import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { saysType } from '../analysis/module-statements.ts';
import { isSharedOutside } from '../analysis/shared-variables.ts';
import { choice, flag, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isJsxFactory } from '../variables/used-implicitly.ts';
import { markTypes, removeKeyword } from './mark-types.ts';

const options = {
  prefer: choice(
    'Whether types are imported with the word `type`.',
    ['type-imports', 'no-type-imports'],
    'type-imports',
  ),
  fixStyle: choice(
    'Where `--fix` puts that word.',
    ['separate-type-imports', 'inline-type-imports'],
    'separate-type-imports',
  ),
  disallowTypeAnnotations: flag("Reports `import('…')` in a type.", true),
};

type File = LintedFile<'W543' | 'W544' | 'W545', Own<typeof options>>;

/** `import A = B.C` and `extends` need a value, even under `declare`. */
function needsValue(id: Node): boolean {
  while (id.parent.type === 'TSQualifiedName' || id.parent.type === 'MemberExpression') id = id.parent;
  return (
    /^(?:TSImportEquals|Class)Declaration$|^Export(?:Specifier|DefaultDeclaration)$|^TSExportAssignment$/.test(
      id.parent.type,
    ) &&
    !saysType(id.parent) &&
    !saysType(id.parent.parent)
  );
}

const isOnlyType = (binding: Binding, file: File): boolean =>
  binding.references.length > 0 &&
  binding.references.every(({ id, isInType }) => isInType && !needsValue(id as Node)) &&
  !isSharedOutside(binding, file) &&
  !isJsxFactory(binding, file);

/** Under `emitDecoratorMetadata`, the types beside a decorator become values. Without a tsconfig that may be so. */
const mayEmitTypes = ({ package: { compiler }, tree }: File): boolean =>
  compiler?.emitsMetadata !== false && tree.nodes.ofType('Decorator').length > 0;

function checkUnmarked(node: NodeOf<'ImportDeclaration'>, file: File): void {
  if (saysType(node) || node.attributes?.length > 0 || mayEmitTypes(file)) return;
  const types = node.specifiers.filter(
    (each) => !saysType(each) && isOnlyType(file.scopes.bindingOf(each.local)!, file),
  );
  if (types.length === 0) return;
  const isInline = file.own.fixStyle === 'inline-type-imports';
  const isWhole = node.specifiers.every((each) => saysType(each) || types.includes(each));
  file.report('W543', isWhole ? node : types[0]!, {
    alsoAt: node.start,
    a: types.map(({ local }) => `'${local.name}'`).join(', '),
    fix: () => markTypes(node, types, isInline, file),
  });
}

/** Only an editor offers the change, since an import without the word may be kept, and fail. */
function checkMarked(node: NodeOf<'ImportDeclaration'>, file: File): void {
  for (const marked of [node, ...node.specifiers].filter(saysType)) {
    const start = marked === node ? file.tokens.following(node.start) : marked.start;
    file.report('W544', marked, {
      suggest: () => ({ title: "Remove 'type'", edits: [removeKeyword(start, file)] }),
    });
  }
}

export default defineCheck({
  name: 'consistent-type-imports',
  group: 'opt-in',
  options,
  codes: {
    W543: {
      message: "No code that runs needs {a}; say so with 'import type'.",
      why: 'A tool that compiles one file at a time cannot tell a type from a value, and may load the module for nothing.',
      example: "import { Order } from './order.js';\nlet latest: Order;",
      fix: 'Adds `type`, in a statement of its own where other names are values.',
    },
    W544: {
      message: "The config asks for imports without the word 'type'.",
      why: 'Tools from before TypeScript 3.8 cannot read it.',
      example: "import type { Order } from './order.js';",
      exampleOptions: [{ prefer: 'no-type-imports' }],
    },
    W545: {
      message: 'Import this type at the top of the file.',
      why: 'There it shows among what the file depends on.',
      example: "let latest: import('./order.js').Order;",
    },
  },
  language: 'ts',
  visit: {
    ImportDeclaration: (node, file) =>
      (file.own.prefer === 'type-imports' ? checkUnmarked : checkMarked)(node, file),
    TSImportType: (node, file) => file.own.disallowTypeAnnotations && file.report('W545', node),
  },
});

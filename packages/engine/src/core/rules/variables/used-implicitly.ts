import { lastStartingBy } from '../../base/ranges.ts';
import type { LintedFile } from '../linted-file.ts';
import type { Binding, Declaration, Scope } from '../../scope/model.ts';
import { isForEach, type NodeOf } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { perFile } from '../per-file.ts';
import { isAmbient } from './ambient.ts';

const JSX_FACTORIES = ['React', 'h', 'createElement', 'Fragment'];

/** The names that compiled JSX calls. */
const jsxFactoriesOf = perFile((file: LintedFile): string[] => {
  const { nodes } = file.tree;
  if (nodes.ofType('JSXElement').length + nodes.ofType('JSXFragment').length === 0) return [];
  const comments = file.tree.comments.map((comment) => file.textOf(comment)).join('\n');
  return [
    ...JSX_FACTORIES,
    ...Array.from(comments.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g), (match) => match[1]!),
  ];
});

function holdsJsx({ start, end }: Scope, { tree }: LintedFile): boolean {
  const elements = tree.nodes.ofType('JSXElement');
  return (elements[lastStartingBy(elements, end - 1)]?.start ?? -1) >= start;
}

/** The names in the types and links of documentation comments. */
const documentedNamesOf = perFile((file: LintedFile): Set<string> => {
  const docs = file.tree.comments
    .map((comment) => file.textOf(comment))
    .filter((text) => text.startsWith('/**'));
  const braces = docs.flatMap((text) => text.match(/@\w+\s*\{[^@]*\}|\{@link.*?\}|@see\s+[\w$]+/g) ?? []);
  return new Set(braces.join(' ').match(/[\w$]+/g));
});

export const isDocumented = (name: string, file: LintedFile): boolean => documentedNamesOf(file).has(name);

export function isExported({ node, kind }: Declaration): boolean {
  if (kind === 'param') return false;
  const { parent } = node.type === 'VariableDeclarator' ? node.parent : node;
  return parent.type === 'ExportNamedDeclaration' || parent.type === 'ExportDefaultDeclaration';
}

/** Declarations that do their work by existing. */
function actsByItself({ id, node }: Declaration): boolean {
  if (node.type === 'VariableDeclarator') return 'kind' in node.parent && node.parent.kind.endsWith('using');
  if (node.type === 'ClassDeclaration') return node.decorators?.length > 0;
  const param = patternRootOf(id);
  return param.type === 'TSParameterProperty' || ('decorators' in param && param.decorators.length > 0);
}

/** Names that the syntax demands, which `modern` lets go unused. */
function isPlaceholder({ id, kind, node }: Declaration): boolean {
  const target = id.parent.type === 'AssignmentPattern' ? id.parent : id;
  const { parent } = target;
  if (parent.type === 'Property' && parent.parent.type === 'ObjectPattern') {
    if (parent.parent.properties.at(-1)?.type === 'RestElement') return true;
  }
  if (kind === 'param' && parent === node && 'kind' in node.parent && node.parent.kind === 'set') return true;
  return (
    id.name.startsWith('_') &&
    (kind === 'param' || parent.type === 'ArrayPattern' || isForEach(node.parent.parent))
  );
}

/** May the file's JSX be compiled into a use of it? */
export function isJsxFactory({ name, scope, declarations: [{ node }] }: Binding, file: LintedFile): boolean {
  // Vue hands `h` to a render function.
  const mayBeFactory = scope.kind === 'program' || (name === 'h' && holdsJsx(scope, file));
  // React's JSX reaches these through `React`, or through imports that the compiler adds.
  const isOfReact =
    node.type === 'ImportSpecifier' && (node.parent as NodeOf<'ImportDeclaration'>).source.value === 'react';
  return mayBeFactory && jsxFactoriesOf(file).includes(name) && (!isOfReact || file.text.includes('@jsx'));
}

/** Is a binding that nothing in the program uses needed all the same? */
export function isUsedImplicitly(binding: Binding, file: LintedFile): boolean {
  const { name, scope, declarations } = binding;
  if (scope.kind === 'program' && file.globals.exported.has(name)) return true;
  if (declarations.some((each) => isExported(each) || isAmbient(each, file) || actsByItself(each)))
    return true;
  if (isJsxFactory(binding, file)) return true;
  if (!file.options.modern) return false;
  return declarations.some(isPlaceholder) || (declarations[0].kind === 'import' && isDocumented(name, file));
}

import { roughSpecifiersIn, type Load } from '../../base/import-summary.ts';
import type { Range } from '../../base/ranges.ts';
import { callOf, isString, memberOf, propertyNameOf, type Node } from '../../syntax/nodes.ts';
import { EVERY_NAME, moduleStatementsOf, type ModuleStatement } from '../analysis/module-statements.ts';
import { literalTextOf, staticKeyOf } from '../analysis/names.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';

export interface PlacedLoad extends Load {
  place: Range;
}

/** The names that are taken from an expression which stands for a whole module; undefined if it gets away. */
function namesTakenFrom(whole: Node): string[] | undefined {
  const { parent } = whole;
  if (parent.type === 'AwaitExpression') return namesTakenFrom(parent);
  if (parent.type === 'TSQualifiedName') return [parent.right.name];
  if (parent.type === 'JSXMemberExpression') return [parent.property.name];
  const isPromise = whole.type === 'ImportExpression';
  const names =
    parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern'
      ? parent.id.properties.map(staticKeyOf)
      : [memberOf(whole) && propertyNameOf(parent)];
  return isPromise || names.includes(undefined) ? undefined : (names as string[]);
}

function namesOf({ taken }: ModuleStatement, { scopes, source }: LintedFile): string[] | undefined {
  const lists = taken.flatMap(({ name, place }) => {
    if (name !== EVERY_NAME) return [[name]];
    const node = place as Node;
    // A component's markup may use it too.
    if (node.type !== 'ImportNamespaceSpecifier' || source.embedding) return [undefined];
    return scopes.bindingOf(node.local)!.references.map(({ id }) => namesTakenFrom(id as Node));
  });
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat() as string[])];
}

function loadOf(statement: ModuleStatement, file: LintedFile): PlacedLoad {
  const { node: place, from, isTypeOnly } = statement;
  const how = isTypeOnly ? 'type' : place.type === 'TSImportEqualsDeclaration' ? 'require' : undefined;
  const isStar = (place.type === 'ExportAllDeclaration' && !place.exported) || undefined;
  return { from, how, names: isStar ? [] : namesOf(statement, file), isStar, place };
}

/** The calls that load a module, each with how it does. */
export function loadingCallsOf({
  tree,
  scopes,
}: LintedFile): [call: Node, source: Node | undefined, how: Load['how']][] {
  const own = scopes.program.bindings?.get('require')?.references ?? [];
  const requires = [...scopes.usesOf('require'), ...own].flatMap(({ id }) => callOf(id as Node) ?? []);
  return [
    ...tree.nodes
      .ofType('ImportExpression')
      .map((node): [Node, Node, 'dynamic'] => [node, node.source, 'dynamic']),
    ...requires.map((call): [Node, Node | undefined, 'require'] => [call, call.arguments[0], 'require']),
  ];
}

/** Every place at which a program takes from another module, in source order. */
export const loadsOf = perFile((file: LintedFile): PlacedLoad[] => {
  const loads = moduleStatementsOf(file).map((statement) => loadOf(statement, file));
  for (const [place, source, how] of loadingCallsOf(file)) {
    const from = source && literalTextOf(source);
    if (from) loads.push({ from, how, names: namesTakenFrom(place), place });
  }
  for (const place of file.tree.nodes.ofType('TSImportType'))
    if (isString(place.source)) loads.push({ from: place.source.value, how: 'type', place });
  // JSDoc imports types, and a test can get past its own mock.
  const remarks = file.tree.comments.filter((comment) => file.text.startsWith('/**', comment.start));
  const unmocking = file.text.includes('Actual') ? file.tree.nodes.ofType('CallExpression') : [];
  for (const place of [
    ...remarks,
    ...unmocking.filter(({ callee }) => propertyNameOf(callee)?.endsWith('Actual')),
  ])
    for (const from of roughSpecifiersIn(file.textOf(place))) loads.push({ from, how: 'type', place });
  return loads.sort((a, b) => a.place.start - b.place.start);
});

import type { Specifier } from '../../base/questions.ts';
import type { Binding } from '../../scope/model.ts';
import {
  callOf,
  isFunction,
  isString,
  isUnary,
  keyOf,
  memberOf,
  propertyNameOf,
  type Node,
  type NodeOf,
} from '../../syntax/nodes.ts';
import { isAssigned } from '../../syntax/patterns.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { soleValueOf } from '../variables/sole-value.ts';

/** One mention of another file's export. */
export interface Use {
  name: string;
  node: Node;
  /** The code copes with an export that is not there, or it is no export but all of `module.exports`. */
  isOptional?: boolean;
}

export interface PlacedRequest extends Specifier {
  /** The file copes without it, as in a `try` block. */
  isOptional?: true;
  node: Node;
  uses: Use[];
}

export const nameOf = (node: Node): string =>
  node.type === 'Identifier' ? node.name : isString(node) ? node.value : '';

const referencesOf = (binding: Binding | undefined): Node[] =>
  binding?.references.map(({ id }) => id as Node) ?? [];

/** The uses of a variable that keeps the value which it is declared with. */
function aliasesOf(target: Node, file: LintedFile): Node[] {
  const binding = target.type === 'Identifier' ? file.scopes.bindingOf(target) : undefined;
  const isFixed = binding?.declarations.length === 1 && !binding.references.some(({ isWrite }) => isWrite);
  return isFixed ? referencesOf(binding) : [];
}

function usesInPattern(pattern: NodeOf<'ObjectPattern'>): Use[] {
  return pattern.properties.flatMap((property) => {
    const name = property.type === 'Property' ? keyOf(property) : undefined;
    if (name === undefined || property.type !== 'Property') return [];
    return { name, node: property.key, isOptional: property.value.type === 'AssignmentPattern' };
  });
}

/** What is taken from an expression that stands for a whole module. */
function usesOfMembers(whole: Node): Use[] {
  const { parent } = whole;
  if (parent.type === 'TSQualifiedName') return [{ name: parent.right.name, node: parent.right }];
  if (parent.type === 'JSXMemberExpression') return [{ name: parent.property.name, node: parent.property }];
  if (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern')
    return usesInPattern(parent.id);
  const member = memberOf(whole);
  const name = member && propertyNameOf(member);
  if (!member || name === undefined) return [];
  const above = member.parent;
  const isProbed =
    isUnary(above, 'typeof') ||
    (above.type === 'CallExpression' && above.optional && above.callee === member);
  return [{ name, node: member.property, isOptional: isProbed }];
}

/** `module.exports` is an object like any other: reading a property that it lacks may be a test for it. */
function usesOfRequired(call: Node, file: LintedFile): Use[] {
  const wholes = [
    call,
    ...(call.parent.type === 'VariableDeclarator' ? aliasesOf(call.parent.id, file) : []),
  ];
  const uses = wholes.flatMap(usesOfMembers);
  // The key of `{ load }` has no parent.
  const isNeeded = ({ node: { parent } }: Use): boolean =>
    parent?.type !== 'MemberExpression' || isCalled(parent) || parent.parent.type === 'VariableDeclarator';
  const doubted = new Set(
    uses.filter((use) => !isNeeded(use) && isTestedOrSet(use.node.parent)).map(({ name }) => name),
  );
  for (const use of uses)
    use.isOptional ||= !isNeeded(use) || doubted.has(use.name) || use.name in Object.prototype;
  return [...uses, { name: 'default', node: call, isOptional: true }];
}

const isCalled = (node: Node): boolean => 'callee' in node.parent && node.parent.callee === node;

function isTestedOrSet(node: Node): boolean {
  const { parent } = node;
  const isTest = parent.type === 'UnaryExpression' || parent.type === 'LogicalExpression';
  return isTest || ('test' in parent && parent.test === node) || isAssigned(node);
}

function usesOfImport({ specifiers }: NodeOf<'ImportDeclaration'>, file: LintedFile): Use[] {
  return specifiers.flatMap((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier')
      return referencesOf(file.scopes.bindingOf(specifier.local)).flatMap(usesOfMembers);
    const node = specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local;
    return { name: specifier.type === 'ImportSpecifier' ? nameOf(node) : 'default', node };
  });
}

const isTry = (node: Node): boolean => node.type === 'TryStatement';
const isChoice = ({ type }: Node): boolean =>
  /^(?:TryStatement|IfStatement|ConditionalExpression|LogicalExpression|SwitchCase)$/.test(type);

function isInside(node: Node, test: (ancestor: Node) => boolean): boolean {
  let above = node.parent;
  while (above.type !== 'Program' && !isFunction(above) && !test(above)) above = above.parent;
  return test(above);
}

/** Its failure is caught, or a comment tells the bundler that the file is not among the sources. */
const isLeftToRunTime = (node: Node, file: LintedFile): boolean =>
  propertyNameOf(node.parent) === 'catch' || /webpackIgnore|@vite-ignore/.test(file.textOf(node));

/** The uses of Node's own `require`, as against a parameter that AMD or a bundle calls so. */
function requiresOf(file: LintedFile): Node[] {
  const own = file.scopes.program.bindings?.get('require');
  if (!own) return file.scopes.usesOf('require').map(({ id }) => id as Node);
  const value = soleValueOf(own, file);
  return value && file.textOf(value).endsWith('createRequire(import.meta.url)') ? referencesOf(own) : [];
}

function findRequests(file: LintedFile): PlacedRequest[] {
  const { nodes } = file.tree;
  const requests: PlacedRequest[] = [];
  const add = (
    node: Node | null | undefined,
    uses: Use[],
    how?: Pick<PlacedRequest, 'isRequire' | 'isOptional'>,
  ): void => {
    const isPlainTemplate = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
    const specifier = isPlainTemplate ? node.quasis[0]?.value.cooked : isString(node) && node.value;
    if (node && specifier) requests.push({ from: specifier, node, uses, ...how });
  };
  // An attribute, as in `with { type: 'text' }`, makes something else of the file.
  const isPlain = ({ attributes }: { attributes?: Node[] }): boolean => !attributes?.length;

  for (const node of nodes.ofType('ImportDeclaration'))
    add(node.source, isPlain(node) ? usesOfImport(node, file) : []);
  for (const node of nodes.ofType('ExportNamedDeclaration')) {
    const locals = node.source && isPlain(node) ? node.specifiers.map(({ local }) => local) : [];
    add(
      node.source,
      locals.map((local) => ({ name: nameOf(local), node: local })),
    );
  }
  for (const node of nodes.ofType('ExportAllDeclaration')) add(node.source, []);
  for (const node of nodes.ofType('TSExternalModuleReference')) add(node.expression, []);
  for (const node of nodes.ofType('ImportExpression'))
    add(node.source, [], { isOptional: isInside(node, isTry) || isLeftToRunTime(node, file) || undefined });
  for (const id of requiresOf(file)) {
    const call = callOf(id);
    if (call?.arguments.length !== 1) continue;
    add(call.arguments[0], usesOfRequired(call, file), {
      isRequire: true,
      isOptional: isInside(call, isChoice) || undefined,
    });
  }
  return requests;
}

/** What a program imports, re-exports and requires. */
export const requestsOf = perFile(findRequests);

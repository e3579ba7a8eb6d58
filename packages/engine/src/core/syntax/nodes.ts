import type { TSESTree } from '@typescript-eslint/types';

/** An ESTree node as the engine keeps it: offsets and a parent, and no lines or tokens. */
type Linked<Value> = Value extends { type: string; range: unknown }
  ? {
      [
        Key in keyof Value as Exclude<Key, 'range' | 'loc' | 'parent' | 'tokens' | 'comments'>
      ]: Key extends 'type' ? `${Value['type']}` : Linked<Value[Key]>;
    } & Placed
  : Value extends (infer Item)[]
    ? Linked<Item>[]
    : Value;

interface Placed {
  start: number;
  end: number;
  /** The program is its own parent. */
  parent: Node;
}

export type Node = Linked<TSESTree.Node>;
export type NodeType = Node['type'];
export type NodeOf<Type extends NodeType> = Extract<Node, { type: Type }>;

export type Program = NodeOf<'Program'>;
export type Identifier = NodeOf<'Identifier'>;
export type FunctionNode = NodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'>;
export type Loop = NodeOf<
  'ForStatement' | 'ForInStatement' | 'ForOfStatement' | 'WhileStatement' | 'DoWhileStatement'
>;
export type StringLiteral = NodeOf<'Literal'> & { value: string };
export type NumberLiteral = NodeOf<'Literal'> & { value: number | bigint };
export type RegExpLiteral = Extract<NodeOf<'Literal'>, { regex: unknown }>;
export type Member = NodeOf<'Property' | 'MethodDefinition' | 'PropertyDefinition'>;

export function isFunction(node: Node): node is FunctionNode {
  const { type } = node;
  return (
    type === 'FunctionExpression' || type === 'ArrowFunctionExpression' || type === 'FunctionDeclaration'
  );
}

const LOOPS = new Set<NodeType>([
  'DoWhileStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'WhileStatement',
]);

export function isLoop(node: Node): node is Loop {
  return LOOPS.has(node.type);
}

export function isForEach(node: Node): node is NodeOf<'ForInStatement' | 'ForOfStatement'> {
  return node.type === 'ForInStatement' || node.type === 'ForOfStatement';
}

/** Is it what a `for` loop starts with, before the first `;`, or the `in` or `of`? */
export function isLoopHead(node: Node): boolean {
  const { parent } = node;
  return parent.type === 'ForStatement' ? parent.init === node : isForEach(parent) && parent.left === node;
}

export function isString(node: Node | null | undefined): node is StringLiteral {
  return node?.type === 'Literal' && typeof node.value === 'string';
}

export function isNamed(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

export function isUnary(node: Node, operator: string): boolean {
  return node.type === 'UnaryExpression' && node.operator === operator;
}

/** Is this the function of a method or accessor, which has no `function` keyword? */
export function isMethod(node: Node): boolean {
  const { parent } = node;
  if (parent.type === 'MethodDefinition') return parent.value === node;
  return parent.type === 'Property' && parent.value === node && (parent.method || parent.kind !== 'init');
}

/** The text of a directive such as "use strict", if the statement is one. */
export function directiveOf(statement: Node): string | undefined {
  return statement.type === 'ExpressionStatement' ? statement.directive : undefined;
}

/** The statements that `node` stands among, if it stands in a list. */
export function siblingsOf({ parent }: Node): readonly Node[] | undefined {
  switch (parent.type) {
    case 'Program':
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return parent.body;
    case 'SwitchCase':
      return parent.consequent;
    default:
      return undefined;
  }
}

const TYPE_WRAPPERS = [
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
] as const;
const typeWrappers = new Set<NodeType>(TYPE_WRAPPERS);

/** Does the node only say something about the type of the expression inside it? */
export function isTypeWrapper(node: Node): node is NodeOf<(typeof TYPE_WRAPPERS)[number]> {
  return typeWrappers.has(node.type);
}

/** The expression inside type assertions and an optional chain's wrapper. */
export function unwrap(node: Node): Node {
  while (node.type === 'ChainExpression' || isTypeWrapper(node)) node = node.expression;
  return node;
}

/** Unlike a cast, `satisfies` leaves the type as it is, and so asks for no trust. */
export function withoutSatisfies(node: Node): Node {
  while (node.type === 'TSSatisfiesExpression') node = node.expression;
  return node;
}

/** The nearest ancestor that passes the test. */
export function closest<Found extends Node>(
  node: Node,
  test: (node: Node) => node is Found,
): Found | undefined {
  while (node.type !== 'Program') {
    node = node.parent;
    if (test(node)) return node;
  }
  return undefined;
}

/** The operand that an operation starts with, such as the `a` of `a + b`, `a.b` and `a()`. */
export function firstOperandOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return node.left;
    case 'ConditionalExpression':
      return node.test;
    case 'MemberExpression':
      return node.object;
    case 'CallExpression':
      return node.callee;
    case 'SequenceExpression':
      return node.expressions[0];
    default:
      return undefined;
  }
}

/** The call that calls this expression, if one does. */
export function callOf(callee: Node): NodeOf<'CallExpression'> | undefined {
  const { parent } = callee;
  return parent.type === 'CallExpression' && parent.callee === callee ? parent : undefined;
}

/** The `a.b` or `a[b]` that this expression is the `a` of, if it is. */
export function memberOf(object: Node): NodeOf<'MemberExpression'> | undefined {
  const { parent } = object;
  return parent.type === 'MemberExpression' && parent.object === object ? parent : undefined;
}

/** The name in `a.name` or `a['name']`. */
export function propertyNameOf(node: Node): string | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  if (node.computed) return isString(node.property) ? node.property.value : undefined;
  return node.property.type === 'Identifier' ? node.property.name : undefined;
}

/** The key of a property or class member, unless it is computed or private. */
export function keyOf({ key, computed }: Member): string | undefined {
  if (computed) return undefined;
  if (key.type === 'Identifier') return key.name;
  return key.type === 'Literal' ? String(key.value) : undefined;
}

import { isUnary, withoutSatisfies, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { COMPARISON } from '../../syntax/operators.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { isGlobal } from './globals.ts';

// A set of kinds of value is a number with a bit for each. A scalar is a string, a number, a bigint or a symbol.
const UNDEFINED = 1;
const NULL = 2;
const FALSE = 4;
const TRUE = 8;
const FALSY_SCALAR = 16;
const TRUTHY_SCALAR = 32;
export const OBJECT = 64;
const ANY = 127;
const SCALAR = FALSY_SCALAR | TRUTHY_SCALAR;
const TRUTHY = TRUE | TRUTHY_SCALAR | OBJECT;
export const NULLISH = UNDEFINED | NULL;
export const BOOLEAN = FALSE | TRUE;

const CONVERSIONS = new Set(['BigInt', 'Number', 'String', 'Symbol']);

function kindOfLiteral(node: NodeOf<'Literal'>): number {
  if ('regex' in node) return OBJECT;
  if (typeof node.value === 'boolean') return node.value ? TRUE : FALSE;
  if (node.value === null) return NULL;
  return node.value ? TRUTHY_SCALAR : FALSY_SCALAR;
}

const toBoolean = (kinds: number, negates = false): number =>
  (kinds & TRUTHY ? (negates ? FALSE : TRUE) : 0) | (kinds & ~TRUTHY ? (negates ? TRUE : FALSE) : 0);

/** `a || {}` and `a && undefined` supply a value, even inside a test; it is a literal that stands for a lost comparison. */
function kindsOfOperand(operand: Node, file: LintedFile): number {
  const node = withoutSatisfies(operand);
  const { type } = node;
  const isJudged =
    type === 'Literal' ||
    type === 'LogicalExpression' ||
    type === 'AssignmentExpression' ||
    isUnary(node, 'void');
  return isJudged ? kindsOf(node, file) : ANY;
}

/** Of `left || right` and its like: the values of `left` that settle it, and if any do not, those of `right`. */
function kindsOfChoice(operator: string, left: number, right: Node, file: LintedFile): number {
  if (operator === '??') return (ANY & ~NULLISH) | (kindsOf(right, file) & NULLISH);
  if (operator === '??=') return ANY;
  const settling = operator.startsWith('||') ? TRUTHY : ~TRUTHY;
  return (left & settling) | (left & ~settling ? kindsOfOperand(right, file) : 0);
}

function kindsOfUnary({ operator, argument }: NodeOf<'UnaryExpression'>, file: LintedFile): number {
  if (operator === '!') return toBoolean(kindsOf(argument, file), true);
  if (operator === 'void') return UNDEFINED;
  if (operator === 'typeof') return TRUTHY_SCALAR;
  return operator === 'delete' ? BOOLEAN : SCALAR;
}

function kindsOfCall({ callee, arguments: [first] }: NodeOf<'CallExpression'>, file: LintedFile): number {
  if (callee.type !== 'Identifier') return ANY;
  if (isGlobal(callee, 'Boolean', file)) return first ? toBoolean(kindsOf(first, file)) : FALSE;
  return CONVERSIONS.has(callee.name) && isGlobal(callee, callee.name, file) ? SCALAR : ANY;
}

/** Each link of `a || b || c` is asked about, and asks about the one before it. */
const kindsOfLinks = perFile(() => new Map<Node, number>());

function kindsOfLogical(node: NodeOf<'LogicalExpression'>, file: LintedFile): number {
  const known = node.left.type === node.type ? kindsOfLinks(file) : undefined;
  const kinds =
    known?.get(node) ?? kindsOfChoice(node.operator, kindsOfOperand(node.left, file), node.right, file);
  known?.set(node, kinds);
  return kinds;
}

/** The kinds of value that an expression can give, as far as its own syntax tells. A cast asks to be taken on trust. */
export function kindsOf(node: Node, file: LintedFile): number {
  switch (node.type) {
    case 'MemberExpression':
      return ANY;
    case 'Identifier':
      return node.name === 'undefined' && isGlobal(node, 'undefined', file) ? UNDEFINED : ANY;
    case 'Literal':
      return kindOfLiteral(node);
    case 'BinaryExpression':
      return COMPARISON.has(node.operator) || node.operator.startsWith('in') ? BOOLEAN : SCALAR;
    case 'UnaryExpression':
      return kindsOfUnary(node, file);
    case 'CallExpression':
      return kindsOfCall(node, file);
    case 'LogicalExpression':
      return kindsOfLogical(node, file);
    case 'AssignmentExpression':
      if (node.operator === '=') return kindsOf(node.right, file);
      return /^(?:&&|\|\||\?\?)/.test(node.operator)
        ? kindsOfChoice(node.operator, ANY, node.right, file)
        : SCALAR;
    case 'SequenceExpression':
      return kindsOf(node.expressions.at(-1)!, file);
    case 'TemplateLiteral':
      return node.quasis.some(({ value }) => value.cooked) ? TRUTHY_SCALAR : SCALAR;
    case 'UpdateExpression':
      return SCALAR;
    case 'TSSatisfiesExpression':
      return kindsOf(node.expression, file);
    case 'ObjectExpression':
    case 'ArrayExpression':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
    case 'NewExpression':
      return OBJECT;
    default:
      return ANY;
  }
}

/** Is it made of literals alone, so that it has the same value whenever it runs? */
export function isFixed(node: Node, file: LintedFile): boolean {
  switch (node.type) {
    case 'Literal':
    case 'ObjectExpression':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
      return true;
    case 'Identifier':
      return kindsOf(node, file) === UNDEFINED;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return node.operator !== 'in' && isFixed(node.right, file) && isFixed(node.left, file);
    case 'UnaryExpression':
      if (node.operator === '!') return hasFixedTruth(node.argument, file);
      return node.operator === 'void' || isFixed(node.argument, file);
    case 'TemplateLiteral':
      return node.expressions.every((part) => isFixed(part, file));
    case 'ArrayExpression':
      return node.elements.every((element) => !element || isFixed(element, file));
    case 'SpreadElement':
      return isFixed(node.argument, file);
    case 'TSSatisfiesExpression':
      return isFixed(node.expression, file);
    case 'SequenceExpression':
      return isFixed(node.expressions.at(-1)!, file);
    case 'AssignmentExpression':
      return node.operator === '=' && isFixed(node.right, file);
    case 'CallExpression':
      return (
        isGlobal(node.callee, 'Boolean', file) &&
        (!node.arguments[0] || hasFixedTruth(node.arguments[0], file))
      );
    default:
      return false;
  }
}

/** Is it a variable, a property or a method's result, which may hold anything? Most operands are, and need no further look. */
export function isUnknown(node: Node): boolean {
  const { type } = node;
  if (type === 'CallExpression') return node.callee.type === 'MemberExpression';
  return type === 'MemberExpression' || (type === 'Identifier' && node.name !== 'undefined');
}

/** Does a test of it always turn out the same way? */
export function hasFixedTruth(node: Node, file: LintedFile): boolean {
  if (node.type === 'BinaryExpression') return !isUnknown(node.left) && isFixed(node, file);
  if (isUnknown(node)) return false;
  if (node.type === 'UnaryExpression' && node.operator === '!') return hasFixedTruth(node.argument, file);
  return toBoolean(kindsOf(node, file)) !== BOOLEAN || isFixed(node, file);
}

// What the code around an expression does with its value.
import type { Access } from '../../../base/value-summary.ts';
import { isUnary, type Node, type NodeOf } from '../../../syntax/nodes.ts';
import { EQUALITY } from '../../../syntax/operators.ts';
import { isWritten } from '../../../syntax/patterns.ts';
import { wrapped } from '../../analysis/wrappers.ts';
import { isNullish } from './forms.ts';

export type Role =
  /** Before a `.` or a `[`. */
  | 'object'
  /** Called, with or without `new`. */
  | 'callee'
  | 'argument'
  /** Taken for true or false. */
  | 'test'
  /** Of an operator, a template, a `switch`, a key or an object's spread. */
  | 'operand'
  | 'iterated'
  /** Given to an object pattern. */
  | 'destructured'
  | 'returned'
  /** It is a whole statement. */
  | 'dropped'
  | 'other';

function roleByTarget(target: Node): Role {
  return target.type === 'ObjectPattern'
    ? 'destructured'
    : target.type === 'ArrayPattern'
      ? 'iterated'
      : 'other';
}

function roleInLogical(node: Node, logical: NodeOf<'LogicalExpression'>): Role {
  if (logical.left === node) return 'test';
  const outer = logical.parent;
  // In `a || b || c`, and unlike in `a && b || c`, `b` is both tested and given.
  const role = outer.type === 'LogicalExpression' && outer.left === logical ? 'test' : roleOf(logical);
  return role === 'test' || role === 'dropped' ? role : 'other';
}

export function roleOf(node: Node): Role {
  const { parent } = node;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node ? 'object' : 'operand';
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === node ? 'callee' : 'argument';
    case 'ExpressionStatement':
      return 'dropped';
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
      return parent.test === node ? 'test' : 'other';
    case 'LogicalExpression':
      return roleInLogical(node, parent);
    case 'UnaryExpression':
      return parent.operator === '!' ? 'test' : parent.operator.length === 1 ? 'operand' : 'other';
    case 'BinaryExpression':
      return parent.operator === 'instanceof' || parent.operator === 'in' ? 'other' : 'operand';
    case 'TemplateLiteral':
      return parent.parent.type === 'TaggedTemplateExpression' ? 'other' : 'operand';
    case 'SwitchStatement':
    case 'ForInStatement':
      return 'left' in parent && parent.left === node ? 'other' : 'operand';
    case 'ForOfStatement':
      return parent.right === node ? 'iterated' : 'other';
    case 'SpreadElement':
      return parent.parent.type === 'ObjectExpression' ? 'operand' : 'iterated';
    case 'VariableDeclarator':
      return roleByTarget(parent.id);
    case 'AssignmentExpression':
      if (parent.right !== node || /^[&|?]{2}/.test(parent.operator)) return 'other';
      return parent.operator === '=' ? roleByTarget(parent.left) : 'operand';
    case 'ReturnStatement':
      return 'returned';
    default:
      return 'other';
  }
}

/** What comes of it where this member is missing. */
export function accessOf(member: NodeOf<'MemberExpression'>): Access {
  const node = wrapped(member);
  const { parent } = node;
  switch (roleOf(node)) {
    case 'object':
    case 'callee':
      return 'optional' in parent && parent.optional ? 'tests' : 'throws';
    case 'iterated':
    case 'destructured':
      return 'throws';
    case 'test':
      return 'tests';
    case 'dropped':
      // It is there for a compiler, or it is W030's.
      return 'tests';
    case 'operand':
      return parent.type === 'BinaryExpression' &&
        EQUALITY.has(parent.operator) &&
        [parent.left, parent.right].some(isAbsence)
        ? 'tests'
        : 'reads';
    case 'other':
      if (isUnary(parent, 'typeof') || isUnary(parent, 'delete') || parent.type === 'BinaryExpression')
        return 'tests';
      if (parent.type === 'AssignmentExpression' && parent.left === node && parent.operator !== '=')
        return /^[&|?]{2}/.test(parent.operator) ? 'writes' : 'reads';
      return parent.type !== 'UpdateExpression' && isWritten(node) ? 'writes' : 'reads';
    default:
      return 'reads';
  }
}

const isAbsence = (node: Node): boolean =>
  isNullish(node) || (node.type === 'Literal' && typeof node.value === 'boolean');

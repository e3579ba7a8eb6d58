// Where a test shows that a variable or a property has no value.
import type { Range } from '../../../base/ranges.ts';
import {
  isString,
  isUnary,
  propertyNameOf,
  siblingsOf,
  unwrap,
  type Node,
  type NodeOf,
} from '../../../syntax/nodes.ts';
import { EQUALITY } from '../../../syntax/operators.ts';
import type { NodeLists } from '../../../syntax/walk.ts';
import { NUMBER, STRING } from '../../../values/builtins.ts';
import { isNullish } from './evaluate.ts';

/** What a test tells of one variable or property. */
export interface NullTest {
  subject: Node;
  /** The outcome at which it has no value. */
  isAbsentIf: boolean;
  /** The test is one of truth, so the value may also be `''`, `0` or `false`. */
  isLoose: boolean;
}

/** A name, or `a.b.c`. */
function isPlace(node: Node): boolean {
  while (node.type === 'MemberExpression' && !node.computed) node = node.object;
  return node.type === 'Identifier' || node.type === 'ThisExpression';
}

function testInComparison({ operator, left, right }: NodeOf<'BinaryExpression'>): NullTest | undefined {
  if (!EQUALITY.has(operator)) return undefined;
  const isTypeTest =
    left.type === 'UnaryExpression' &&
    isUnary(left, 'typeof') &&
    isString(right) &&
    right.value === 'undefined';
  const subject = isTypeTest ? left.argument : isNullish(right) ? left : isNullish(left) ? right : undefined;
  return subject && isPlace(subject)
    ? { subject, isAbsentIf: operator.startsWith('='), isLoose: false }
    : undefined;
}

/** Of `a`, `!a`, `a === null`, `typeof a !== 'undefined'` and the like. */
export function nullTestIn(test: Node): NullTest | undefined {
  let isNegated = false;
  for (; test.type === 'UnaryExpression' && test.operator === '!'; test = test.argument)
    isNegated = !isNegated;
  if (isPlace(test)) return { subject: test, isAbsentIf: isNegated, isLoose: true };
  const found = test.type === 'BinaryExpression' ? testInComparison(test) : undefined;
  return found && isNegated ? { ...found, isAbsentIf: !found.isAbsentIf } : found;
}

/** `''` and `0` fail a test of truth, and have members all the same. */
export function suitsFalsyValue(use: Node): boolean {
  const name = propertyNameOf(use.parent) ?? '';
  return STRING.has(name) || NUMBER.has(name);
}

export function leaves(statement: Node): boolean {
  const last = statement.type === 'BlockStatement' ? statement.body.at(-1) : statement;
  return last !== undefined && /^(?:Return|Throw|Break|Continue)Statement$/.test(last.type);
}

function regionAfterBranch(node: NodeOf<'IfStatement'>, outcome: boolean): Range | undefined {
  const [taken, other] = outcome ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
  if (taken) return taken;
  return other && leaves(other) && siblingsOf(node) ? { start: node.end, end: node.parent.end } : undefined;
}

/** The stretches of code that run only after the test has had this outcome, nearest first. */
export function regionsAfter(test: Node, outcome: boolean): Range[] {
  const regions: Range[] = [];
  for (let node = test; regions.length < 4; node = node.parent) {
    const { parent } = node;
    if (parent.type === 'LogicalExpression') {
      // The whole has that outcome only if each of its parts has.
      if (parent.operator !== (outcome ? '&&' : '||')) break;
      if (parent.left === node) regions.push(parent.right);
      continue;
    }
    const region =
      !('test' in parent) || parent.test !== node
        ? undefined
        : parent.type === 'IfStatement'
          ? regionAfterBranch(parent, outcome)
          : parent.type === 'ConditionalExpression'
            ? parent[outcome ? 'consequent' : 'alternate']
            : undefined;
    if (region) regions.push(region);
    break;
  }
  return regions;
}

/** Each expression that is taken for true or false, but for those that `&&` and `||` are made of. */
export function forEachTest(nodes: NodeLists, visit: (test: Node) => void): void {
  const visitUnlessLogical = (test: Node): void =>
    test.type === 'LogicalExpression' ? undefined : visit(unwrap(test));
  for (const { test } of nodes.ofType('IfStatement')) visitUnlessLogical(test);
  for (const { test } of nodes.ofType('ConditionalExpression')) visitUnlessLogical(test);
  for (const { left, right, operator } of nodes.ofType('LogicalExpression')) {
    if (operator === '??') continue;
    visitUnlessLogical(left);
    visitUnlessLogical(right);
  }
}

// Where a test shows that a variable or a property has no value.
import type { Range } from '../../../base/ranges.ts';
import {
  isString,
  propertyNameOf,
  siblingsOf,
  unwrap,
  type Node,
  type NodeOf,
} from '../../../syntax/nodes.ts';
import { EQUALITY } from '../../../syntax/operators.ts';
import { NUMBER, STRING } from '../../../values/builtins.ts';
import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';
import { isNullish } from './forms.ts';

/** What a test tells of one variable or property. */
export interface NullTest {
  test: Node;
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

/** What `a === null` or `typeof a !== 'undefined'` is about. */
function comparedIn({ operator, left, right }: NodeOf<'BinaryExpression'>): Node | undefined {
  if (!EQUALITY.has(operator)) return undefined;
  if (left.type === 'UnaryExpression' && left.operator === 'typeof')
    return isString(right) && right.value === 'undefined' ? left.argument : undefined;
  return isNullish(right) ? left : isNullish(left) ? right : undefined;
}

/** Of `a`, `!a`, `a === null` and the like. */
function nullTestIn(test: Node): NullTest | undefined {
  let inner = test;
  let isAbsentIf = false;
  for (; inner.type === 'UnaryExpression' && inner.operator === '!'; inner = inner.argument)
    isAbsentIf = !isAbsentIf;
  const subject = inner.type === 'BinaryExpression' ? comparedIn(inner) : inner;
  if (!subject || !isPlace(subject)) return undefined;
  if (inner.type === 'BinaryExpression' && inner.operator.startsWith('=')) isAbsentIf = !isAbsentIf;
  return { test, subject, isAbsentIf, isLoose: subject === inner };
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

/** Those among the expressions that are taken for true or false, and among the parts of `&&` and `||`. */
export const nullTestsOf = perFile(({ tree: { nodes } }: LintedFile): NullTest[] => {
  const found: NullTest[] = [];
  const add = (node: Node): void => {
    const test = node.type === 'LogicalExpression' ? undefined : nullTestIn(unwrap(node));
    if (test) found.push(test);
  };
  for (const { test } of nodes.ofType('IfStatement')) add(test);
  for (const { test } of nodes.ofType('ConditionalExpression')) add(test);
  for (const { left, right, operator } of nodes.ofType('LogicalExpression')) {
    if (operator === '??') continue;
    add(left);
    add(right);
  }
  return found;
});

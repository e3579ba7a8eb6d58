import type { Node } from '../../syntax/nodes.ts';
import { isSameValue, operandsOf } from '../analysis/same-code.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import sameOperands from './same-operands.ts';

/** A comparison with a number, as the values that pass it: those above the limit, or those below. */
interface Bound {
  node: Node;
  subject: Node;
  isLower: boolean;
  limit: number;
  isInclusive: boolean;
}

const ORDERINGS = new Set(['<', '<=', '>', '>=']);

function numberIn(node: Node): number | undefined {
  if (node.type === 'Literal') return typeof node.value === 'number' ? node.value : undefined;
  const value =
    node.type === 'UnaryExpression' && node.operator === '-' ? numberIn(node.argument) : undefined;
  return value === undefined ? undefined : -value;
}

function boundOf(node: Node): Bound | undefined {
  if (node.type !== 'BinaryExpression' || !ORDERINGS.has(node.operator)) return undefined;
  const { left, right, operator } = node;
  const subject = numberIn(right) === undefined ? right : left;
  const limit = numberIn(subject === left ? right : left);
  if (limit === undefined) return undefined;
  return {
    node,
    subject,
    isLower: operator.startsWith('>') === (subject === left),
    limit,
    isInclusive: operator.endsWith('='),
  };
}

function excludes(a: Bound, b: Bound): boolean {
  const [lower, upper] = a.isLower ? [a, b] : [b, a];
  return lower.limit > upper.limit || (lower.limit === upper.limit && !(a.isInclusive && b.isInclusive));
}

/** How many earlier comparisons each one is held against, which keeps a generated chain linear. */
const LOOK_BACK = 16;

function checkPair(first: Bound, second: Bound, file: LintedFile<'W321'>): void {
  if (first.isLower === second.isLower)
    file.report('W321', first.node, { detail: 'one of them is needless' });
  else if (excludes(first, second)) file.report('W321', first.node, { detail: 'they cannot both hold' });
}

export default defineCheck({
  name: 'const-comparisons',
  aliases: ['oxc/const-comparisons'],
  group: 'bugs',
  parts: [sameOperands],
  codes: {
    W321: {
      message: "'&&' joins this to another test of the same value, and {detail}.",
      why: 'A `<` and a `>` are swapped, or `||` is meant.',
      example: 'const isError = status < 200 && status > 299;',
    },
  },
  visit: {
    LogicalExpression(node, file) {
      const { parent, operator, left, right } = node;
      if (operator !== '&&' || (parent.type === node.type && parent.operator === operator)) return;
      if (left.type !== node.type && right.type !== node.type && !boundOf(left)) return;
      // W322 has two tests that are the same.
      if (isSameValue(left, right, file)) return;
      const bounds = operandsOf(node, operator)
        .map(boundOf)
        .filter((bound) => bound !== undefined);
      bounds.forEach((bound, index) => {
        for (const earlier of bounds.slice(Math.max(0, index - LOOK_BACK), index))
          if (isSameValue(earlier.subject, bound.subject, file)) checkPair(earlier, bound, file);
      });
    },
  },
});

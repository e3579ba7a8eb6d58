import { editionGlobals } from '../../options/environments.ts';
import { isString, isUnary, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { COMPARISON } from '../../syntax/operators.ts';
import { isDeliberateConstant } from '../analysis/conditions.ts';
import { isGlobal } from '../analysis/globals.ts';
import { outrank, supersede } from '../analysis/overlaps.ts';
import { BOOLEAN, hasFixedTruth, isFixed, isUnknown, kindsOf, NULLISH } from '../analysis/possible-values.ts';
import { idioms, only } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** Does it make an object that nothing else can be? A class of the program's own may hand out an old one. */
function isFresh(node: Node, file: LintedFile): boolean {
  switch (node.type) {
    case 'Literal':
      return 'regex' in node;
    case 'NewExpression': {
      const { callee } = node;
      return (
        callee.type === 'Identifier' &&
        editionGlobals(Infinity).has(callee.name) &&
        isGlobal(callee, callee.name, file)
      );
    }
    case 'TSSatisfiesExpression':
      return isFresh(node.expression, file);
    case 'SequenceExpression':
      return isFresh(node.expressions.at(-1)!, file);
    case 'AssignmentExpression':
      return node.operator === '=' && isFresh(node.right, file);
    case 'ConditionalExpression':
      return isFresh(node.consequent, file) && isFresh(node.alternate, file);
    case 'ObjectExpression':
    case 'ArrayExpression':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
      return true;
    default:
      return false;
  }
}

/** Does it supply a default with `||`? What follows that is a further guard, and no mistake. */
const isFallback = (node: Node): boolean => 'operator' in node && /^(?:\|\||&&)/.test(node.operator);

function hasFixedNullishness(node: Node, file: LintedFile): boolean {
  const kinds = kindsOf(node, file);
  return (!(kinds & NULLISH) || !(kinds & ~NULLISH)) && !isFallback(node);
}

const isArithmetic = (node: Node): boolean =>
  node.type === 'BinaryExpression' || (node.type === 'UnaryExpression' && /[-+~]/.test(node.operator));

/** Does `==` always turn it into the same number? An array with one item gives that item's. */
function hasFixedNumber(node: Node, file: LintedFile): boolean {
  if (node.type !== 'ArrayExpression')
    return isUnary(node, 'typeof') || (!isArithmetic(node) && isFixed(node, file));
  return (
    node.elements.length === 0 ||
    node.elements.filter((item) => item && item.type !== 'SpreadElement').length > 1
  );
}

/** Does comparing `node` with `constant`, which has to be `null`, `undefined` or a boolean, have one outcome? */
function hasOneOutcome(node: Node, constant: Node, isStrict: boolean, file: LintedFile): boolean {
  const kind = kindsOf(constant, file);
  if (!(kind & ~NULLISH)) return hasFixedNullishness(node, file);
  if (kind & ~BOOLEAN || isArithmetic(constant) || !hasFixedTruth(constant, file)) return false;
  if (!isStrict) return hasFixedNumber(node, file);
  const kinds = kindsOf(node, file);
  return !(kinds & BOOLEAN) || (!(kinds & ~BOOLEAN) && !isArithmetic(node) && hasFixedTruth(node, file));
}

/** The side that gives a comparison only one outcome, if one does. */
function decidingSideOf(
  { operator, left, right }: NodeOf<'BinaryExpression'>,
  file: LintedFile,
): Node | undefined {
  const isStrict = operator.length === 3;
  if (isUnknown(left)) return isStrict && isFresh(right, file) ? right : undefined;
  // Most of the rest are of this kind.
  if (isUnary(left, 'typeof') && isString(right)) return undefined;
  if (hasOneOutcome(right, left, isStrict, file)) return right;
  if (hasOneOutcome(left, right, isStrict, file)) return left;
  if (isFresh(left, file)) return isStrict || isFresh(right, file) ? left : undefined;
  return isStrict && isFresh(right, file) ? right : undefined;
}

/** `false && …` switches code off, bundlers leave `'a' || 'b'`, and `(seen = true) && …` does two things in one. */
const isMeant = (left: Node, right: Node): boolean =>
  isDeliberateConstant(left) ||
  left.type === 'AssignmentExpression' ||
  (left.type === 'Literal' && right.type === 'Literal');

const isLiteralComparison = (node: Node): node is NodeOf<'BinaryExpression'> =>
  node.type === 'BinaryExpression' && COMPARISON.has(node.operator) && isDeliberateConstant(node);

export default defineCheck({
  name: 'no-constant-binary-expression',
  group: 'bugs',
  options: { ...idioms('switches such as `false && …`'), checkRelationalComparisons: only(false) },
  codes: {
    W314: {
      message: "The '{a}' after this always goes the same way.",
      why: 'Its left side is always truthy, always falsy, or never nullish. Often parentheses are missing.',
      example: 'const total = price + tax ?? 0;',
    },
    W315: {
      message: 'This comparison has only one outcome{detail}.',
      why: 'One side can never be what the other is. Objects are compared by identity, not by content.',
      example: 'const isEmpty = items === [];',
    },
  },
  visit: {
    LogicalExpression({ operator, left, right }, file) {
      // `count ?? 0 > 3` compares the default.
      if (
        operator === '??' &&
        isLiteralComparison(right) &&
        !decidingSideOf(right, file) &&
        !file.places.isGrouped(right)
      )
        file.report('W315', right, { detail: "; '??' applies after it" });
      // In `a && [b] && c`, the brackets have lost the name before them.
      const middle = left.type === 'LogicalExpression' && left.operator === '&&' ? left.right : undefined;
      if (operator === '&&' && middle && isFresh(middle, file) && !file.isNamed)
        file.report('W314', middle, { a: operator });
      const isSettled = operator === '??' ? hasFixedNullishness(left, file) : hasFixedTruth(left, file);
      if (!isSettled || (file.own.allowIdioms && isMeant(left, right))) return;
      file.report('W314', left, { a: operator });
      outrank(file, { start: left.parent.start, end: left.start }, 'W313');
    },
    Equality(node, file) {
      const side = decidingSideOf(node, file);
      if (!side) return;
      file.report('W315', side, { detail: isFresh(side, file) ? ', since one side is a new object' : '' });
      supersede(file, node, 'W018');
    },
  },
});

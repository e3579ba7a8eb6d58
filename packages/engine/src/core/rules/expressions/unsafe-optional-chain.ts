import { firstOperandOf, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { kindsOf, NULLISH } from '../analysis/possible-values.ts';
import { hasTypeComment } from '../analysis/wrappers.ts';
import { flag, idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** The expression that passes this one's `undefined` on as its own value, if one does. */
function passedOnBy(node: Node): Node | undefined {
  const { parent } = node;
  switch (parent.type) {
    case 'LogicalExpression':
      return parent.operator === '&&' || parent.right === node ? parent : undefined;
    case 'ConditionalExpression':
      return parent.test === node ? undefined : parent;
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? parent : undefined;
    default:
      return parent.type === 'AwaitExpression' || parent.type === 'TSSatisfiesExpression'
        ? parent
        : undefined;
  }
}

/** `(rows || [])?.length` has a `?.` that never acts. */
function mayEndEarly({ expression }: NodeOf<'ChainExpression'>, file: LintedFile): boolean {
  for (
    let link: Node | undefined = expression;
    link;
    link = link.type === 'TSNonNullExpression' ? link.expression : firstOperandOf(link)
  ) {
    const guarded = 'optional' in link && link.optional ? firstOperandOf(link) : undefined;
    const value =
      guarded?.type === 'LogicalExpression' && guarded.operator !== '&&' ? guarded.right : guarded;
    if (value && kindsOf(value, file) & NULLISH) return true;
  }
  return false;
}

const isPattern = ({ type }: Node): boolean => type === 'ObjectPattern' || type === 'ArrayPattern';

function throwsOnUndefined(node: Node): boolean {
  const { parent } = node;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node && !parent.optional;
    case 'CallExpression':
      return parent.callee === node && !parent.optional;
    case 'NewExpression':
      return parent.callee === node;
    case 'VariableDeclarator':
      return isPattern(parent.id);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return isPattern(parent.left);
    case 'BinaryExpression':
      return parent.right === node && (parent.operator === 'in' || parent.operator === 'instanceof');
    case 'YieldExpression':
      return parent.delegate;
    case 'SpreadElement':
      return parent.parent.type !== 'ObjectExpression';
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'ForOfStatement':
    case 'TaggedTemplateExpression':
    case 'WithStatement':
      return true;
    default:
      return false;
  }
}

const isComputedWith = ({ parent }: Node): boolean =>
  'operator' in parent && /^(?:[-+*/%]|\*\*)=?$/.test(parent.operator ?? '');

export default defineCheck({
  name: 'no-unsafe-optional-chaining',
  group: 'bugs',
  options: {
    ...idioms('a `?.` that never acts, or one under a type comment'),
    disallowArithmeticOperators: flag('Reports arithmetic on it too, which gives NaN.'),
  },
  codes: {
    W338: {
      message:
        "This chain may give undefined, and the code around it cannot take that; add a default with '??'.",
      why: '`?.` guards only the rest of its own chain.',
      example: 'const { name } = order?.customer;',
    },
  },
  visit: {
    ChainExpression(chain, file) {
      let value: Node = chain;
      for (let outer; (outer = passedOnBy(value));) value = outer;
      if (
        (throwsOnUndefined(value) || (file.own.disallowArithmeticOperators && isComputedWith(value))) &&
        !(file.own.allowIdioms && (hasTypeComment(value, file) || !mayEndEarly(chain, file)))
      )
        file.report('W338', chain);
    },
  },
});

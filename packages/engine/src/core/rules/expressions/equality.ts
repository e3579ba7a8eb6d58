import type { Options } from '../../options/options.ts';
import { isNamed, isUnary, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { choice, positional, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** JSHint takes the string 'null' for `null` too. */
function isNull(node: Node, { modern }: Options): boolean {
  return (
    node.type === 'Literal' &&
    !('regex' in node) &&
    (node.value === null || (!modern && node.value === 'null'))
  );
}

function isLoose(
  { operator, left, right }: NodeOf<'BinaryExpression'>,
  allowsNull: boolean,
  options: Options,
): boolean {
  if ((operator !== '==' && operator !== '!=') || isNamed(left, 'NaN') || isNamed(right, 'NaN')) return false;
  return !(allowsNull && (isNull(left, options) || isNull(right, options)));
}

/** JSHint says nothing more of a comparison that its option `eqeqeq` reports. */
export const needsStrictEquality = (node: NodeOf<'BinaryExpression'>, options: Options): boolean =>
  Boolean(options.eqeqeq) && isLoose(node, Boolean(options.eqnull), options);

const options = {
  style: positional(
    choice(
      '"allow-null" allows `== null`; "smart" also `typeof a == b`, and two literals of one type.',
      ['always', 'smart', 'allow-null'],
      'always',
    ),
  ),
  null: choice(
    'Whether `null` is compared strictly: "always", "never", or as one likes.',
    ['always', 'never', 'ignore'],
    ({ eqnull }) => (eqnull ? 'ignore' : 'always'),
  ),
};

function typeOfLiteral(node: Node): string | undefined {
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0 ? 'string' : undefined;
  return node.type === 'Literal' ? typeof node.value : undefined;
}

/** Does `==` convert nothing here? */
const hasOneType = ({ left, right }: NodeOf<'BinaryExpression'>): boolean =>
  isUnary(left, 'typeof') ||
  isUnary(right, 'typeof') ||
  (typeOfLiteral(left) ?? 'none') === typeOfLiteral(right);

function checkAsNamed(node: NodeOf<'BinaryExpression'>, file: LintedFile<'W116', Own<typeof options>>): void {
  const { style, null: forNull } = file.own;
  const { operator: b, left, right } = node;
  const hasNull = [left, right].some((side) => side.type === 'Literal' && side.raw === 'null');
  const isAllowed =
    b.length === 3
      ? !hasNull || forNull !== 'never'
      : (hasNull && (style !== 'always' || forNull !== 'always')) || (style === 'smart' && hasOneType(node));
  if (!isAllowed)
    file.report('W116', file.places.pivot(node), { a: b.length === 3 ? b.slice(0, 2) : `${b}=`, b });
}

export default defineCheck({
  name: 'eqeqeq',
  option: 'eqeqeq',
  options,
  codes: {
    W116: {
      message: "Use '{a}' in place of '{b}'.",
      why: "`==` converts its operands first, so `0 == ''` holds. `eqnull` allows `== null`.",
      example: '/* jshint eqeqeq: true */\nvar isEmpty = count == 0;',
    },
  },
  visit: {
    Equality(node, file) {
      if (node.operator.length === 3 || !isLoose(node, file.own.null === 'ignore', file.options)) return;
      const start = file.places.pivot(node);
      file.report('W116', start + 2, {
        a: `${node.operator}=`,
        b: node.operator,
        range: { start, end: start + 2 },
      });
    },
  },
  whenNamed: { visit: { Equality: checkAsNamed } },
});

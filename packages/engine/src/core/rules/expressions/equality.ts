import type { Options } from '../../options/options.ts';
import { isNamed, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { choice } from '../check-options.ts';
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

export default defineCheck({
  name: 'eqeqeq',
  option: 'eqeqeq',
  options: {
    null: choice('Whether `== null` is reported.', ['always', 'ignore'], ({ eqnull }) =>
      eqnull ? 'ignore' : 'always',
    ),
  },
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
});

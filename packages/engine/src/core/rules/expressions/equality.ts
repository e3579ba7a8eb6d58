import type { Options } from '../../options/options.ts';
import { isNamed, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';

/** JSHint takes the string 'null' for `null` too. */
function isNull(node: Node, { modern }: Options): boolean {
  return (
    node.type === 'Literal' &&
    !('regex' in node) &&
    (node.value === null || (!modern && node.value === 'null'))
  );
}

export function needsStrictEquality(
  { operator, left, right }: NodeOf<'BinaryExpression'>,
  options: Options,
): boolean {
  if (!options.eqeqeq || (operator !== '==' && operator !== '!=')) return false;
  if (isNamed(left, 'NaN') || isNamed(right, 'NaN')) return false;
  return !(options.eqnull && (isNull(left, options) || isNull(right, options)));
}

export default defineRule({
  codes: {
    W116: {
      rule: 'eqeqeq',
      message: "Use '{a}' in place of '{b}'.",
      why: "`==` converts its operands first, so `0 == ''` holds. `eqnull` allows `== null`.",
      example: '/* jshint eqeqeq: true */\nvar isEmpty = count == 0;',
    },
  },
  enabled: (options) => options.eqeqeq,
  visit: {
    Equality(node, file) {
      if (!needsStrictEquality(node, file.options)) return;
      const start = file.places.pivot(node);
      file.report('W116', start + 2, {
        a: `${node.operator}=`,
        b: node.operator,
        range: { start, end: start + 2 },
      });
    },
  },
});

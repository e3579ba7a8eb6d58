import { hasES6, type Options } from '../../options/options.ts';
import { isString, isUnary, type Node } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';
import { needsStrictEquality } from './equality.ts';
import { COMPARISON } from '../../syntax/operators.ts';

/** Old engines answered `xml` and `unknown` too. */
const TYPE_NAMES = new Set([
  'undefined',
  'boolean',
  'number',
  'string',
  'function',
  'object',
  'xml',
  'unknown',
]);

/** The string that `typeof` is compared with. */
export function typeNameIn({ left, right }: { left: Node; right: Node }): string | undefined {
  if (isUnary(left, 'typeof') && isString(right)) return right.value;
  return isUnary(right, 'typeof') && isString(left) ? left.value : undefined;
}

function isTypeName(name: string, options: Options): boolean {
  return (
    TYPE_NAMES.has(name) || name === 'bigint' || (name === 'symbol' && (hasES6(options) || options.modern))
  );
}

export default defineRule({
  codes: {
    W019: {
      rule: 'use-isnan',
      message: 'Use isNaN() to test for NaN.',
      why: '`NaN` is not equal to anything, itself included, so the comparison has only one outcome.',
      example: 'var isBad = total === NaN;',
    },
    W122: {
      rule: 'valid-typeof',
      message: "'typeof' never gives '{a}'.",
      why: 'The comparison has only one outcome; the word is probably misspelt. `notypeof` allows it.',
      example: "var isCallable = typeof task === 'functoin';",
    },
  },
  visit: {
    Equality(node, file) {
      const { options } = file;
      const name = options.notypeof ? undefined : typeNameIn(node);
      if (name === undefined || isTypeName(name, options) || needsStrictEquality(node, options)) return;
      file.report('W122', file.places.pivot(node), { a: name, range: node });
    },
  },
  names: {
    NaN({ parent }, file) {
      if (parent.type === 'BinaryExpression' && COMPARISON.has(parent.operator))
        file.report('W019', file.places.pivot(parent), { range: parent });
    },
  },
});

import { hasES6, type Options } from '../../options/options.ts';
import { isString, isUnary, withoutSatisfies, type Node } from '../../syntax/nodes.ts';
import { EQUALITY } from '../../syntax/operators.ts';
import { isGlobal } from '../analysis/globals.ts';
import { literalTextOf } from '../analysis/names.ts';
import { outrank } from '../analysis/overlaps.ts';
import { flag, withSuspect } from '../check-options.ts';
import { needsStrictEquality } from '../expressions/equality.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck, defineRule } from '../rule.ts';

const TYPE_NAMES = /^(?:undefined|boolean|number|string|function|object|symbol|bigint)$/;

/** The string that `typeof` is compared with. */
export function typeNameIn({ left, right }: { left: Node; right: Node }): string | undefined {
  if (isUnary(left, 'typeof') && isString(right)) return right.value;
  return isUnary(right, 'typeof') && isString(left) ? left.value : undefined;
}

/** Old engines answered `xml` and `unknown` too. */
const isTypeName = (name: string, options: Options): boolean =>
  name === 'symbol'
    ? hasES6(options) || options.modern
    : TYPE_NAMES.test(name) || name === 'xml' || name === 'unknown';

const misspeltType = defineRule({
  option: 'notypeof',
  codes: {
    W122: {
      message: "'typeof' never gives '{a}'.",
      why: 'The comparison has only one outcome; the word is probably misspelt. `notypeof` allows it.',
      example: "var isCallable = typeof task === 'functoin';",
    },
  },
  visit: {
    Equality(node, file) {
      const name = typeNameIn(node);
      if (name === undefined || isTypeName(name, file.options) || needsStrictEquality(node, file.options))
        return;
      file.report('W122', file.places.pivot(node), { a: name, range: node });
    },
  },
});

function isWrong(
  node: Node,
  file: LintedFile<string, { oldTypes: boolean; requireStringLiterals: boolean }>,
): boolean {
  // W122 judges strings, and lets two answers of old engines pass.
  if (isString(node)) return Boolean(file.own.oldTypes) && /^(?:unknown|xml)$/.test(node.value);
  const text = literalTextOf(node);
  if (text !== undefined) return !TYPE_NAMES.test(text);
  return file.own.requireStringLiterals ? !isUnary(node, 'typeof') : isGlobal(node, 'undefined', file);
}

export default defineCheck({
  name: 'valid-typeof',
  group: 'bugs',
  option: 'notypeof',
  options: {
    oldTypes: flag(
      "Reports 'unknown' and 'xml', which old engines gave.",
      (options, isNamed) => isNamed || withSuspect(options),
    ),
    requireStringLiterals: flag('Reports a comparison with a variable too.'),
  },
  parts: [misspeltType],
  codes: {
    W318: {
      message: "Compare 'typeof' with a string that names a type, not with {a}.",
      why: 'The comparison has only one outcome. W122 finds a misspelt string; this finds other values. `notypeof` allows it.',
      example: 'const isMissing = typeof task === undefined;',
    },
  },
  visit: {
    UnaryExpression(node, file) {
      const { parent } = node;
      if (node.operator !== 'typeof' || parent.type !== 'BinaryExpression' || !EQUALITY.has(parent.operator))
        return;
      const other = withoutSatisfies(parent.left === node ? parent.right : parent.left);
      if (!isWrong(other, file)) return;
      file.report('W318', other, { a: file.textOf(other) });
      outrank(file, parent, 'W315');
    },
  },
});

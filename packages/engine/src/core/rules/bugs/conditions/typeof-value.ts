import { isString, type Node } from '../../../syntax/nodes.ts';
import { isGlobal } from '../../analysis/globals.ts';
import { literalTextOf } from '../../analysis/names.ts';
import { outrank } from '../../analysis/overlaps.ts';
import { EQUALITY } from '../../../syntax/operators.ts';
import type { LintedFile } from '../../linted-file.ts';
import { defineRule } from '../../rule.ts';

const TYPE_NAMES = /^(?:undefined|boolean|number|string|function|object|symbol|bigint)$/;

function isWrong(node: Node, file: LintedFile): boolean {
  // W122 judges strings, and lets two answers of old engines pass.
  if (isString(node)) return Boolean(file.options.suspect) && /^(?:unknown|xml)$/.test(node.value);
  const text = literalTextOf(node);
  return text === undefined ? isGlobal(node, 'undefined', file) : !TYPE_NAMES.test(text);
}

export default defineRule({
  codes: {
    W318: {
      rule: 'valid-typeof',
      message: "'typeof' never gives {a}; compare it with a string that names a type.",
      why: 'The comparison has only one outcome. W122 finds a misspelt string; this finds other values. `notypeof` allows it.',
      example: 'const isMissing = typeof task === undefined;',
    },
  },
  enabled: (options) => options.bugs && !options.notypeof,
  visit: {
    UnaryExpression(node, file) {
      const { parent } = node;
      if (node.operator !== 'typeof' || parent.type !== 'BinaryExpression' || !EQUALITY.has(parent.operator))
        return;
      const other = parent.left === node ? parent.right : parent.left;
      if (!isWrong(other, file)) return;
      file.report('W318', other, { a: file.textOf(other) });
      outrank(file, parent, 'W315');
    },
  },
});

import { propertyNameOf, type Node } from '../../syntax/nodes.ts';
import { Builtin } from '../../values/builtins.ts';
import { describe } from '../../values/describe.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { valueOf } from './analysis/evaluate.ts';
import { operandOf } from './analysis/forms.ts';
import { quoted } from './analysis/names.ts';
import { originOf } from './analysis/presence.ts';
import { usesToJudge } from './analysis/uses.ts';
import { isReassigned } from './analysis/variables.ts';

const PRIMITIVE = /^(?:Boolean|Number|String)$/;

/** Does the language itself fix its type? The program's own fields and functions often give `false` for nothing. */
function hasFixedType(node: Node, file: LintedFile): boolean {
  const binding = node.type === 'Identifier' ? file.scopes.bindingOf(node) : undefined;
  const holder = binding?.declarations[0].node.parent.parent;
  if (binding && holder?.type === 'ForInStatement') return !isReassigned(binding);
  const origin = originOf(node, file);
  // The table has one type for all elements, and this is a string in some.
  if (origin && propertyNameOf(origin) === 'readyState') return false;
  const operand = origin && operandOf(origin);
  return origin?.type === 'Literal'
    ? origin === node
    : operand !== undefined && valueOf(operand, usesToJudge(file).values) instanceof Builtin;
}

export default defineCheck({
  name: 'no-mismatched-comparison',
  group: 'bugs',
  codes: {
    W443: {
      message: "'{a}' is {detail}, so the two are never strictly equal.",
      why: '`===` does not convert. The key of a `for…in` loop, an attribute and a stored item are all strings.',
      example: "if (localStorage.getItem('isDark') === true) dim();",
    },
  },
  check(file) {
    const { byRole, values } = usesToJudge(file);
    for (const { node, value } of byRole.operand) {
      const { parent } = node;
      if (
        parent.type !== 'BinaryExpression' ||
        !/^[!=]==$/.test(parent.operator) ||
        !(value instanceof Builtin)
      )
        continue;
      const side = parent.left === node ? parent.right : parent.left;
      const other = valueOf(side, values);
      if (
        !(other instanceof Builtin) ||
        !PRIMITIVE.test(other.name) ||
        other.name === value.name ||
        /^(?:Promise|undefined)$/.test(value.name)
      )
        continue;
      // Where both sides are listed, the first has the finding.
      if (side === parent.left && side.type !== 'Literal' && PRIMITIVE.test(value.name)) continue;
      if (!hasFixedType(node, file) || !hasFixedType(side, file) || isTestCode(file)) continue;
      file.report('W443', parent, {
        a: quoted(node, file),
        detail: `${describe(value, values)} and the other side ${describe(other, values)}`,
      });
    }
  },
});

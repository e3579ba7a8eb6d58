import { remember } from '../../base/memo.ts';
import { isString, type Node } from '../../syntax/nodes.ts';
import { literalTextOf } from '../analysis/names.ts';
import { defineCheck } from '../rule.ts';

function valueOf(node: Node): string | number | undefined {
  if (node.type === 'UnaryExpression') {
    const value = /[-+]/.test(node.operator) ? valueOf(node.argument) : undefined;
    return value === undefined ? undefined : Number(value) * (node.operator === '-' ? -1 : 1);
  }
  if (node.type === 'Literal' && typeof node.value === 'number') return node.value;
  return isString(node) || node.type === 'TemplateLiteral' ? literalTextOf(node) : undefined;
}

export default defineCheck({
  name: 'no-duplicate-enum-values',
  group: 'bugs',
  codes: {
    W343: {
      message: "This member has the same value as '{a}'.",
      why: 'The two cannot be told apart. For an alias, write the name of the other member.',
      example: 'enum Level {\n  Low = 1,\n  High = 1,\n}',
    },
  },
  language: 'ts',
  visit: {
    TSEnumBody({ members }, file) {
      const owners = new Map<string | number, Node>();
      for (const member of members) {
        const value = member.initializer ? valueOf(member.initializer) : undefined;
        if (value === undefined || Number.isNaN(value)) continue;
        const owner = remember(owners, value, () => member.id);
        if (owner !== member.id) file.report('W343', member, { a: file.tokens.valueAt(owner.start) });
      }
    },
  },
});

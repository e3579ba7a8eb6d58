import { isString } from '../../syntax/nodes.ts';
import { EQUALITY } from '../../syntax/operators.ts';
import { callsOfMethods } from '../analysis/method-calls.ts';
import { literalTextOf } from '../analysis/names.ts';
import { wrapped } from '../analysis/wrappers.ts';
import { defineCheck } from '../rule.ts';

const characterReadsIn = callsOfMethods('charAt', 'at');

export default defineCheck({
  name: 'bad-char-at-comparison',
  aliases: ['oxc/bad-char-at-comparison'],
  group: 'bugs',
  codes: {
    W323: {
      message: "'{a}' gives one character, which is never equal to this longer string.",
      why: "The comparison has only one outcome. Often a backslash is turned round, as in `'/n'`.",
      example: "const isBreak = text.charAt(0) === '/n';",
    },
  },
  check(file) {
    for (const { call, member, name } of characterReadsIn(file)) {
      // Arrays have `at` too.
      if (name === 'at' && !isString(member.object)) continue;
      const side = wrapped(call);
      const { parent } = side;
      if (parent.type !== 'BinaryExpression' || !EQUALITY.has(parent.operator) || call.arguments.length !== 1)
        continue;
      const other = parent.left === side ? parent.right : parent.left;
      const text = isString(other) || other.type === 'TemplateLiteral' ? literalTextOf(other) : undefined;
      if (text !== undefined && text.length > 1) file.report('W323', call, { a: name });
    }
  },
});

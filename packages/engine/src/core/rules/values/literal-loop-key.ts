import { isNamed } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';
import { mentionsIn, NEAR } from './analysis/places.ts';

export default defineCheck({
  name: 'no-literal-loop-key',
  group: 'bugs',
  codes: {
    W442: {
      message: "This reads the member that is called '{a}'; for the loop's key, write '[{a}]'.",
      why: 'After a dot, a name is no variable, so each turn of the loop reads the same missing member.',
      example: 'for (const key in prices) total += prices.key;',
    },
  },
  visit: {
    ForInStatement({ left, right, body }, file) {
      const id = left.type === 'VariableDeclaration' ? left.declarations[0]!.id : left;
      if (id.type !== 'Identifier') return;
      const near = { start: body.start, end: Math.min(body.end, body.start + NEAR) };
      for (const { parent } of mentionsIn(near, right, file)) {
        // A `name` or an `id` may well be the object's own.
        const isDotted =
          parent.type === 'MemberExpression' && !parent.computed && isNamed(parent.property, id.name);
        if (isDotted && /^(?:[a-z]|key|prop|property|index)$/.test(id.name))
          file.report('W442', parent.property, { a: id.name });
      }
    },
  },
});

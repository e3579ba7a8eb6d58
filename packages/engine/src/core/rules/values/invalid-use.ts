import { Builtin } from '../../values/builtins.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isExpectedToThrow } from './analysis/expected-throws.ts';
import { usesToJudge, type Known } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

const isPlainCall = ({ node, value }: Known): boolean =>
  value instanceof Builtin && value.name === 'Function' && node.parent.type === 'CallExpression';

export default defineCheck({
  name: 'no-invalid-use',
  group: 'bugs',
  codes: {
    W421: {
      message: "'{a}' cannot be called; it is {detail}.",
      why: 'The call throws a TypeError. The parentheses are too many, `new` is missing, or the import takes the wrong thing.',
      example: 'const today = new Date();\nshow(today());',
    },
    W422: {
      message: "'{a}' cannot be used with 'new'; it is {detail}.",
      why: 'Only a class or a plain function can be constructed; anything else throws a TypeError.',
      example: 'const make = () => ({});\nconst thing = new make();',
    },
    W423: {
      message: "'{a}' cannot be iterated; it is {detail}.",
      why: '`for…of`, `...` and `[a, b] =` throw a TypeError on it. For an object, use `Object.entries`.',
      example: 'const prices = { tea: 2 };\nfor (const price of prices) show(price);',
    },
  },
  check(file: LintedFile<'W421' | 'W422' | 'W423'>) {
    const { callee, iterated } = usesToJudge(file).byRole;
    const isMeant = ({ node }: Known): boolean => isExpectedToThrow(node, file);
    for (const known of callee) {
      const { parent } = known.node;
      if (isPlainCall(known) || isMeant(known)) continue;
      if (parent.type === 'NewExpression') reportIfWrong('W422', known, { kind: 'new' }, file);
      else reportIfWrong('W421', known, { kind: 'call' }, file);
    }
    for (const known of iterated)
      if (!isMeant(known)) reportIfWrong('W423', known, { kind: 'iterate' }, file);
  },
});

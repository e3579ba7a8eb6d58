import { isFunction } from '../../syntax/nodes.ts';
import { Builtin, isBuiltin } from '../../values/builtins.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { valueOf } from './analysis/evaluate.ts';
import { SourceShape } from './analysis/source-shape.ts';
import { usesToJudge, type Known } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

/** Most of what is called is a method of a built-in, or a function of the same file. */
const isPlainFunction = ({ value }: Known): boolean =>
  value instanceof SourceShape
    ? value.kind === 'function' && isFunction(value.node)
    : isBuiltin(value, 'Function');

const isOfElement = ({ node, value }: Known, file: LintedFile): boolean =>
  value instanceof Builtin &&
  node.type === 'MemberExpression' &&
  isBuiltin(valueOf(node.object, usesToJudge(file).values), 'Element');

const CALL = { kind: 'call' } as const;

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
    W447: {
      group: 'suspect',
      message: "'{a}' cannot be called; on a standard element it is {detail}.",
      why: "The parentheses are too many, as if it were jQuery's. A custom element may have a method of that name.",
      example: "document.getElementById('title').innerHTML('Hello');",
    },
  },
  check(file: LintedFile<'W421' | 'W422' | 'W423' | 'W447'>) {
    const { callee, iterated } = usesToJudge(file).byRole;
    for (const known of callee) {
      if (known.node.parent.type === 'NewExpression') reportIfWrong('W422', known, { kind: 'new' }, file);
      else if (!isPlainFunction(known))
        reportIfWrong(isOfElement(known, file) ? 'W447' : 'W421', known, CALL, file);
    }
    for (const known of iterated) reportIfWrong('W423', known, { kind: 'iterate' }, file);
  },
});

import { Builtin } from '../../values/builtins.ts';
import { defineCheck } from '../rule.ts';
import { argumentsFor } from './analysis/calls.ts';
import { isExpectedToThrow } from './analysis/expected-throws.ts';
import { usesToJudge } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

export default defineCheck({
  name: 'no-missing-argument',
  group: 'bugs',
  codes: {
    W424: {
      message: "This call of '{a}' leaves out {detail}, which the function uses at once.",
      why: 'The parameter is `undefined`, and the function calls it or reads from it before any test, so it throws.',
      example: 'function total(items) {\n  return items.length;\n}\ntotal();',
    },
  },
  check(file) {
    for (const known of usesToJudge(file).byRole.callee) {
      if (known.value instanceof Builtin) continue;
      const { given, isSpread } = argumentsFor(known.node)!;
      // A library may have turned a function that takes a callback into one that gives a promise.
      const isAwaited = known.node.parent.parent.type === 'AwaitExpression' || undefined;
      if (!isSpread && !isExpectedToThrow(known.node, file))
        reportIfWrong('W424', known, { kind: 'arguments', given, isAwaited }, file);
    }
  },
});

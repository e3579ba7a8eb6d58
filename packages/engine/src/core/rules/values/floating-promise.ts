import { propertyNameOf, unwrap } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';
import { mayBePromise } from './analysis/promises.ts';
import { usesToJudge } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

export default defineCheck({
  name: 'no-dropped-promise',
  group: 'suspect',
  codes: {
    W431: {
      message:
        "'{a}' is a promise{detail}, and nothing waits for it; add 'await', or 'void' if that is meant.",
      why: 'The code after it runs before the work is done, and a failure is an unhandled rejection.',
      example: 'async function save() {}\nasync function close() {\n  save();\n}',
    },
  },
  check(file) {
    for (const known of usesToJudge(file).byRole.dropped) {
      const call = unwrap(known.node);
      if (call.type !== 'CallExpression' || !mayBePromise(known)) continue;
      if (!/^(?:catch|finally|then)$/.test(propertyNameOf(call.callee) ?? ''))
        reportIfWrong('W431', known, { kind: 'resolved' }, file);
    }
  },
});

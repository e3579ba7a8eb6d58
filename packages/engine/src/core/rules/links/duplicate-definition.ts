import { defineCheck } from '../rule.ts';
import { definitionsOf } from './definitions.ts';

export default defineCheck({
  name: 'no-duplicate-global',
  option: 'scripts',
  codes: {
    W220: {
      message: "'{a}' is also defined at {detail}; rename one of the two.",
      why: 'The files in `scripts` share one global scope, so the later definition replaces the earlier one, or throws. To add to a shared object, write `var App = App || {}`.',
    },
  },
  check(file) {
    for (const { name, node } of file.isInProject ? definitionsOf(file) : [])
      file.report('W220', node, { a: name, question: { kind: 'duplicate', name } });
  },
});

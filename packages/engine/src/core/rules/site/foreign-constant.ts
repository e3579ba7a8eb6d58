import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-global-const-assign',
  group: 'bugs',
  option: 'scripts',
  codes: {
    W605: {
      message: "'{a}' is a constant of {detail}, so this assignment throws.",
      why: 'The scripts of a page share their top-level constants. Declare it with `let`, or give this script a variable of its own.',
    },
  },
  check(file) {
    for (const { id, isWrite } of file.isInProject ? file.scopes.unresolved : []) {
      // The other scripts of its own page are checked with it.
      if (isWrite && !file.siblings.some(({ scopes }) => scopes.program.bindings?.has(id.name)))
        file.report('W605', id, { a: id.name, question: { kind: 'constant', name: id.name } });
    }
  },
});

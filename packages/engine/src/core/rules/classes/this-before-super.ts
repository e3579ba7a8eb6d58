import type { Node } from '../../syntax/nodes.ts';
import { derivedConstructorsOf, settlesThis } from '../analysis/constructor-paths.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-this-before-super',
  group: 'bugs',
  codes: {
    W302: {
      message: "Call 'super()' before using '{a}'.",
      why: 'Until the parent has constructed the object, there is none, and using it throws.',
      example:
        'class Square extends Shape {\n  constructor(size) {\n    this.size = size;\n    super();\n  }\n}',
    },
  },
  needs: ['ClassBody'],
  check(file) {
    for (const { early } of derivedConstructorsOf(file).filter(({ canConstruct }) => canConstruct)) {
      const uses = new Set<Node>();
      for (const { steps } of early) {
        const settled = steps.findIndex(settlesThis);
        for (const use of settled === -1 ? steps : steps.slice(0, settled)) uses.add(use);
      }
      for (const use of uses) file.report('W302', use, { a: file.textOf(use) });
    }
  },
});

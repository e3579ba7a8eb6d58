import type { Binding, Reference } from '../../scope/model.ts';
import { contains } from '../../source/search.ts';
import { defineRule } from '../rule.ts';
import { judgedAt } from './judged-at.ts';

/** The nearest block around the use that holds a declaration has it only in a nested block, and none came before. */
function isOutOfBlock(reference: Reference, { declarations }: Binding): boolean {
  let { scope } = reference;
  while (scope.parent && !declarations.some(({ id }) => contains(scope, id.start))) scope = scope.parent;
  return contains(scope, declarations[0].id.start) && !declarations.some((each) => each.scope === scope);
}

export default defineRule({
  codes: {
    W038: {
      message: "'{a}' is used outside the block that declares it; move the declaration out.",
      why: 'It works through hoisting, but the value is `undefined` when the block has not run. `funcscope` allows it.',
      example: 'function price() {\n  if (isSale) { var cut = 5; }\n  return cut;\n}',
    },
  },
  enabled: (options) => !options.funcscope,
  check(file) {
    for (const binding of file.scopes.bindings) {
      const { scope, declarations, name } = binding;
      if (declarations[0].scope === scope || scope.kind !== 'function') continue;
      for (const reference of binding.references) {
        if (reference.scope.home !== scope || !isOutOfBlock(reference, binding)) continue;
        file.report('W038', reference.id, { a: name, when: judgedAt(scope, reference.id.start, file) });
      }
    }
  },
});

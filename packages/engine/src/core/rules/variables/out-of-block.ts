import { contains, lastAtMost } from '../../base/ranges.ts';
import type { Binding, Reference, Scope } from '../../scope/model.ts';
import { defineCheck } from '../rule.ts';
import { judgedAt } from './judged-at.ts';

function holdsDeclaration({ start, end }: Scope, { declarations }: Binding): boolean {
  const last = declarations[lastAtMost(declarations, end - 1, ({ id }) => id.start)];
  return last !== undefined && last.id.start >= start;
}

/** The nearest block around the use that holds a declaration has it only in a nested block, and none came before. */
function isOutOfBlock(reference: Reference, binding: Binding, declaringBlocks: Set<Scope>): boolean {
  let { scope } = reference;
  while (scope.parent && !holdsDeclaration(scope, binding)) scope = scope.parent;
  return contains(scope, binding.declarations[0].id.start) && !declaringBlocks.has(scope);
}

export default defineCheck({
  name: 'block-scoped-var',
  differs: true,
  option: 'funcscope',
  codes: {
    W038: {
      message: "'{a}' is used outside the block that declares it; move the declaration out.",
      why: 'It works through hoisting, but the value is `undefined` when the block has not run. `funcscope` allows it.',
      example: 'function price() {\n  if (isSale) { var cut = 5; }\n  return cut;\n}',
    },
  },
  check(file) {
    for (const binding of file.scopes.bindings) {
      const { scope, declarations, name } = binding;
      if (declarations[0].scope === scope || scope.kind !== 'function') continue;
      const declaringBlocks = new Set(declarations.map((each) => each.scope));
      for (const reference of binding.references) {
        if (reference.scope.home !== scope || !isOutOfBlock(reference, binding, declaringBlocks)) continue;
        file.report('W038', reference.id, { a: name, when: judgedAt(scope, reference.id.start, file) });
      }
    }
  },
});

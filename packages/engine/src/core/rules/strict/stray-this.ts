import type { Scope } from '../../scope/model.ts';
import { callOf, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** JSHint takes a declared function for a constructor when its name starts with a capital, and else for a plain one. */
function isPlainFunction({ node }: Scope, file: LintedFile): boolean {
  if (node.type !== 'FunctionDeclaration') return false;
  const { id } = node;
  if ((id?.name ?? 'default').charAt(0) <= 'Z') return false;
  if (!file.options.modern && !file.source.dialect.typescript) return true;
  // It is certain only where the function is called bare, and never handed on to become a method.
  const uses = (id && file.scopes.around(node).lookup(id.name)?.references) ?? [];
  return uses.length > 0 && uses.every((use) => callOf(use.id as Node));
}

export default defineCheck({
  name: 'no-invalid-this',
  differs: true,
  option: 'validthis',
  codes: {
    W040: {
      message: "'this' is undefined here unless the function is called as a method.",
      why: 'In strict code a plain call has no `this`. Set `validthis` inside a function that is bound later.',
      example: "function area() {\n  'use strict';\n  return this.width;\n}",
    },
  },
  needs: ['ThisExpression'],
  check(file) {
    const { scopes, tree, options, isModule } = file;
    if (!isModule && options.strict !== 'implied' && !scopes.all.some(({ isStrict }) => isStrict)) return;
    for (const node of tree.nodes.ofType('ThisExpression')) {
      let scope = scopes.at(node.start);
      if (!file.isStrictIn(scope, node.start)) continue;
      while (scope.kind === 'block') scope = scope.parent!;
      // A script's top level does have a `this`, which JSHint overlooks.
      const isStray = scope.kind === 'program' ? isModule || !options.modern : isPlainFunction(scope, file);
      if (isStray && !node.parent.type.startsWith('TST')) file.report('W040', node);
    }
  },
});

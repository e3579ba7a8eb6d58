import type { LintedFile } from '../../lint/linted-file.ts';
import type { Scope } from '../../scope/model.ts';
import { defineRule } from '../rule.ts';

/** JSHint takes a declared function for a constructor when its name starts with a capital, and else for a plain one. */
function isPlainFunction({ node }: Scope, file: LintedFile): boolean {
  if (node.type !== 'FunctionDeclaration') return false;
  const { id } = node;
  if ((id?.name ?? 'default').charAt(0) <= 'Z') return false;
  if (!file.options.modern && !file.source.dialect.typescript) return true;
  // It is certain only where the function is called bare, and never handed on to become a method.
  const uses = (id && file.scopes.around(node).lookup(id.name)?.references) ?? [];
  return (
    uses.length > 0 &&
    uses.every((use) => use.id.parent.type === 'CallExpression' && use.id.parent.callee === use.id)
  );
}

export default defineRule({
  codes: {
    W040: {
      message: "'this' is undefined here unless the function is called as a method.",
      why: 'In strict code a plain call has no `this`. Set `validthis` inside a function that is bound later.',
      example: "function area() {\n  'use strict';\n  return this.width;\n}",
    },
  },
  enabled: (options) => !options.validthis,
  visit: {
    ThisExpression(node, file) {
      let scope = file.scopes.at(node.start);
      if (!file.isStrictAt(node.start) || node.parent.type.startsWith('TST')) return;
      while (scope.kind === 'block') scope = scope.parent!;
      // A script's top level does have a `this`, which JSHint overlooks.
      const isTopLevel = scope.kind === 'program' && (file.isModule || !file.options.modern);
      if (isTopLevel || (scope.kind === 'function' && isPlainFunction(scope, file)))
        file.report('W040', node);
    },
  },
});

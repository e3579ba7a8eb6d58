import { patternRootOf } from '../../syntax/patterns.ts';
import type { LintedFile } from '../../lint/linted-file.ts';
import { kindOf, type Declaration } from '../../scope/model.ts';
import { isFunction, isMethod } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';
import { earlierInFunction } from './earlier-binding.ts';

function checkDeclaration(declaration: Declaration, file: LintedFile<'W002' | 'W004' | 'E011'>): void {
  const { id, kind, scope, node } = declaration;
  if (scope.kind === 'name') return;
  const earlier = earlierInFunction(declaration);
  if (!earlier || kind === 'type' || kind === 'namespace') return;
  const { shadow, node: isNode, modern } = file.optionsAt(id.start);
  const details = { a: id.name };

  if (kind === 'exception') {
    if (kindOf(earlier) !== 'exception' && !isNode && !modern)
      file.report('W002', file.places.tokenAfter(patternRootOf(id).end), details);
  } else if (kind === 'param') {
    const isForbidden =
      file.isStrictAt(node.end - 1) || node.type === 'ArrowFunctionExpression' || isMethod(node);
    if (isForbidden || shadow !== true)
      file.report(isForbidden ? 'E011' : 'W004', earlier.declarations[0].id, details);
  } else if (kind === 'var' || kind === 'function') {
    // Overloads, and a type of the same name, declare no second value.
    const values = earlier.declarations.filter(
      (each) => each.id.start < id.start && !each.node.type.startsWith('TS'),
    );
    const isConfined =
      kind === 'function' &&
      isFunction(node) &&
      scope.kind === 'block' &&
      scope.bindings?.has(id.name) &&
      earlier.scope !== scope;
    if (values.length === 0 || isConfined || id.name === '__proto__') return;
    if (shadow !== true && scope.home.kind !== 'program') file.report('W004', id, details);
  } else if (shadow === 'outer' && earlier.scope !== scope) {
    file.report('W004', id, details);
  }
}

export default defineRule({
  codes: {
    W002: {
      message: "Rename this caught '{a}'; old engines overwrite the variable of that name.",
      why: 'Internet Explorer 8 let a `catch` parameter leak. Not reported under `node` or `modern`.',
      example: 'var error;\ntry { start(); } catch (error) {}',
    },
    W004: {
      message: "'{a}' is already declared in this function.",
      why: 'A second `var` is the same variable, not a new one. `"shadow": true` allows it.',
      example: 'function sum() {\n  var total = 0;\n  var total = 1;\n}',
    },
    E011: {
      message: "'{a}' names two parameters; rename one.",
      why: 'The options say that this code is strict, where that is a syntax error.',
      example: '/* jshint strict: implied */\nfunction pair(first, first) {}',
    },
  },
  check(file) {
    for (const { declarations, scope } of file.scopes.bindings) {
      // A function's only declaration of a name, at its top level, has nothing to collide with.
      if (declarations.length === 1 && declarations[0].scope === scope.home) continue;
      for (const declaration of declarations) checkDeclaration(declaration, file);
    }
  },
});

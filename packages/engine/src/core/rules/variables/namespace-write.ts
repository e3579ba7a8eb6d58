import { isUnary, memberOf, type Node } from '../../syntax/nodes.ts';
import { isAssigned, patternRootOf } from '../../syntax/patterns.ts';
import { isGlobalMember } from '../analysis/globals.ts';
import { wrapped } from '../analysis/wrappers.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineRule } from '../rule.ts';

const MUTATORS = [
  ['Object', ['assign', 'defineProperty', 'defineProperties', 'freeze', 'setPrototypeOf']],
  ['Reflect', ['defineProperty', 'deleteProperty', 'set', 'setPrototypeOf']],
] as const;

/** The expression that changes the object at this use, if one does. */
function changeAt(use: Node, file: LintedFile): Node | undefined {
  const { parent } = use;
  if (parent.type === 'CallExpression' && parent.arguments[0] === use) {
    const mutates = MUTATORS.some(([owner, names]) =>
      names.some((name) => isGlobalMember(parent.callee, owner, name, file)),
    );
    return mutates ? parent : undefined;
  }
  const member = memberOf(use);
  const target = member && patternRootOf(wrapped(member));
  return target && (isAssigned(target) || isUnary(target.parent, 'delete')) ? target.parent : undefined;
}

export default defineRule({
  group: 'bugs',
  codes: {
    W341: {
      message: "This writes to an export of '{a}', which only that module can do.",
      why: 'What `import * as` gives is read-only, so this throws. E013 finds an assignment to the name itself.',
      example: "import * as settings from './settings.js';\nsettings.debug = true;",
    },
  },
  visit: {
    ImportNamespaceSpecifier({ local }, file) {
      for (const { id } of file.scopes.bindingOf(local)?.references ?? []) {
        const change = changeAt(id as Node, file);
        if (change) file.report('W341', change, { a: local.name });
      }
    },
  },
});

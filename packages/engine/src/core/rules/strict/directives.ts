import { hasOwnTopLevel, type Options } from '../../options/options.ts';
import { directiveOf, isFunction, siblingsOf, type Node } from '../../syntax/nodes.ts';
import { findDirective, firstCodeOf } from '../../syntax/prologue.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import missingDirective from './missing-directive.ts';

function statementsOf(owner: Node): readonly Node[] {
  const body = isFunction(owner) ? owner.body : owner;
  return body.type === 'Program' || body.type === 'BlockStatement' ? body.body : [];
}

/** Has this function, or one around it, said the same before? */
function isRepeated(node: Node, directive: string, file: LintedFile): boolean {
  for (let scope = file.scopes.at(node.start).home; ; scope = scope.parent.home) {
    const first = findDirective(statementsOf(scope.node), directive);
    if (first && first.start < node.start) return true;
    if (!scope.parent) return false;
  }
}

function allowsGlobalStrict(options: Options, file: LintedFile): boolean {
  // Under `modern`, files are taken to be loaded one by one unless `strict` asks for the function form.
  if (options.modern && options.strict !== true) return true;
  return Boolean(
    options.strict === 'global' || options.globalstrict || file.isModule || hasOwnTopLevel(options),
  );
}

export default defineCheck({
  name: 'strict',
  differs: true,
  parts: [missingDirective],
  codes: {
    W034: {
      group: 'taste',
      message: 'Remove "{a}", which is already in force here.',
      why: 'A directive applies to all the functions inside its own.',
      example: "function outer() {\n  'use strict';\n  function inner() { 'use strict'; }\n}",
    },
    W097: {
      message: 'Put "use strict" inside a function, or set \'strict\' to "global".',
      why: 'When scripts are concatenated, a directive at the top makes all of them strict, or none.',
      example: "'use strict';",
    },
  },
  visit: {
    Directive(node, file) {
      const { directive, parent } = node;
      const isUseStrict = directive === 'use strict';
      if ((isUseStrict && file.options.strict === 'implied') || isRepeated(node, directive, file)) {
        file.report('W034', node, { a: directive });
      }
      const isLast = siblingsOf(node)?.findLast((each) => directiveOf(each) === directive) === node;
      if (!isUseStrict || parent.type !== 'Program' || !isLast) return;
      // JSHint has read the comments up to the first statement by then.
      const when = firstCodeOf(parent.body)?.start ?? parent.end;
      if (!allowsGlobalStrict(file.optionsAt(when), file)) file.report('W097', node, { silencedAt: [when] });
    },
  },
});

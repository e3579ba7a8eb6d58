import type { LintedFile } from '../linted-file.ts';
import { isForEach, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { defineRule } from '../rule.ts';
import { earlierBinding } from './earlier-binding.ts';

function checkVariable(id: { name: string; start: number }, file: LintedFile<'W088'>): void {
  const { name, start } = id;
  const scope = file.scopes.at(start);
  if (!(file.options.modern ? scope.lookup(name) : earlierBinding(name, start, scope)))
    file.report('W088', start, { a: name });
}

function checkHead({ left }: { left: Node }, file: LintedFile<'W088'>): void {
  if (left.type === 'VariableDeclaration') return;
  for (const { id, isWrite } of file.scopes.referencesIn(left)) {
    if (isWrite && isForEach(patternRootOf(id as Node).parent)) checkVariable(id, file);
  }
}

export default defineRule({
  codes: {
    W088: {
      message: "This loop makes '{a}' a global; declare it in the loop's head.",
      why: 'Two loops that share the global overwrite each other.',
      example: 'for (key in prices) { show(key); }',
    },
  },
  visit: {
    ForInStatement: checkHead,
    ForOfStatement: checkHead,
    ForStatement({ init }, file) {
      // JSHint also takes the `i` of `for (i; ...)` for the loop's variable.
      if (init?.type === 'Identifier' && !file.options.modern) checkVariable(init, file);
    },
  },
  // W117 is all that ESLint finds.
  whenNamed: {},
});

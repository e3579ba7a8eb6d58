import { isForEach, type Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { defineRule } from '../rule.ts';
import { earlierBinding } from './earlier-binding.ts';

export default defineRule({
  codes: {
    W088: {
      message: "This loop makes '{a}' a global; declare it in the loop's head.",
      why: 'Two loops that share the global overwrite each other.',
      example: 'for (key in prices) { show(key); }',
    },
  },
  check(file) {
    const { modern } = file.options;
    for (const { id, isWrite, scope, binding } of file.scopes.references) {
      // JSHint also takes the `i` of `for (i; ...)` for the loop's variable.
      const isBareStart = !modern && id.parent.type === 'ForStatement' && id.parent.init === id;
      if (!isBareStart && !(isWrite && isForEach(patternRootOf(id as Node).parent))) continue;
      const isDeclared = modern ? binding : earlierBinding(id.name, id.start, scope);
      if (!isDeclared) file.report('W088', id, { a: id.name });
    }
  },
});

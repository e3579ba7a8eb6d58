import { isLoop } from '../../syntax/nodes.ts';
import { constantTestOf, isDeliberateConstant, onConditions } from '../analysis/conditions.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineRule } from '../rule.ts';

export default defineRule({
  group: 'suspect',
  codes: {
    W400: {
      message:
        "This loop's test never changes; write 'while (true)' for an endless loop, or a block for a single run.",
      why: 'One spelling for an endless loop makes the others stand out as slips.',
      example: 'while (1) poll();',
    },
  },
  visit: onConditions((node, file: LintedFile<'W400'>) => {
    const test = isLoop(node) && constantTestOf(node, file);
    if (test && isDeliberateConstant(test)) file.report('W400', test);
  }),
});

import { isLoop } from '../../syntax/nodes.ts';
import {
  constantTestOf,
  isDeliberateConstant,
  loopOptions,
  onConditions,
  type LoopOptions,
} from '../analysis/conditions.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineRule } from '../rule.ts';

export default defineRule({
  group: 'suspect',
  options: loopOptions,
  codes: {
    W400: {
      message:
        "This loop's test never changes; write 'for (;;)' for an endless loop, or a block for a single run.",
      why: 'One spelling for an endless loop makes the others stand out as mistakes.',
      example: 'while (1) poll();',
    },
  },
  visit: onConditions((node, file: LintedFile<'W400', LoopOptions>) => {
    const test = isLoop(node) && constantTestOf(node, file);
    if (test && isDeliberateConstant(test)) file.report('W400', test);
  }),
});

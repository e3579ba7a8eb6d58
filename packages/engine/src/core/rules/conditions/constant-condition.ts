import { isLoop, type Node } from '../../syntax/nodes.ts';
import {
  constantTestOf,
  isDeliberateConstant,
  loopOptions,
  onConditions,
  type LoopOptions,
} from '../analysis/conditions.ts';
import { flag, idioms, withSuspect, type Idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import constantLoop from './constant-loop.ts';

/** A bare `if (false)` may be left from debugging. One with a comment, or before a `?`, is a person's or a bundler's switch. */
function isSwitchedOnPurpose(test: Node, { tokens }: LintedFile): boolean {
  if (test.type === 'LogicalExpression') return isDeliberateConstant(test.left);
  const hasComment = tokens.commentsIn(tokens.previousEnd(test.start), tokens.next(test.end)).length > 0;
  return (
    isDeliberateConstant(test) &&
    (hasComment || test.type !== 'Literal' || test.parent.type !== 'IfStatement')
  );
}

export default defineCheck({
  name: 'no-constant-condition',
  group: 'bugs',
  options: {
    ...idioms('`if (false)` with a comment'),
    ...loopOptions,
    assignments: flag(
      'Reports `if (a = 1)` too, beside W084.',
      (options, isNamed) => isNamed || Boolean(options.boss) || withSuspect(options),
    ),
  },
  parts: [constantLoop],
  codes: {
    W313: {
      message: 'This test always turns out the same way.',
      why: 'A comparison is missing from it, or it is left over from debugging.',
      example: "if (role === 'admin' || 'owner') allow();",
    },
  },
  visit: onConditions((node, file: LintedFile<'W313', Idioms & LoopOptions & { assignments: boolean }>) => {
    const test = constantTestOf(node, file);
    if (!test || (isLoop(node) && isDeliberateConstant(test))) return;
    if (file.own.allowIdioms && isSwitchedOnPurpose(test, file)) return;

    const isAssignment = test.type === 'AssignmentExpression' && !file.places.isGrouped(test);
    if (!isAssignment || file.own.assignments) file.report('W313', test);
  }),
});

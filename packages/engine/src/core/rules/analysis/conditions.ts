import { contains } from '../../base/ranges.ts';
import { isLoop, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { inEslint, option, type Own } from '../check-options.ts';
import { rootOf } from '../flow/control-flow.ts';
import type { LintedFile } from '../linted-file.ts';
import { nodesIn } from './nodes-in.ts';
import { hasFixedTruth } from './possible-values.ts';

export type Conditional = NodeOf<
  'IfStatement' | 'ConditionalExpression' | 'WhileStatement' | 'DoWhileStatement' | 'ForStatement'
>;

/** A rule's handlers for all that has a test. */
export function onConditions<File>(
  handle: (node: Conditional, file: File) => void,
): Record<Conditional['type'], typeof handle> {
  return {
    IfStatement: handle,
    ConditionalExpression: handle,
    WhileStatement: handle,
    DoWhileStatement: handle,
    ForStatement: handle,
  };
}

/** A generator may loop for ever, since its caller decides when to stop. */
const yieldsIn = (loop: Node, file: LintedFile): boolean =>
  nodesIn(loop, 'YieldExpression', file).some(
    (node) =>
      rootOf(node, file) === rootOf(loop, file) &&
      !(loop.type === 'ForStatement' && loop.init && contains(loop.init, node.start)),
  );

export const loopOptions = {
  checkLoops: inEslint(
    (version) => (version < 9 ? 'all' : undefined),
    option<string | boolean>(
      'Which loops count.',
      { enum: ['all', 'allExceptWhileTrue', 'none', true, false] },
      'allExceptWhileTrue',
    ),
  ),
};

export type LoopOptions = Own<typeof loopOptions>;

/** The test, if it always turns out the same way, and that is not an allowed way to write an endless loop. */
export function constantTestOf(node: Conditional, file: LintedFile<string, LoopOptions>): Node | undefined {
  const { test } = node;
  if (!test || !hasFixedTruth(test, file)) return undefined;
  if (!isLoop(node)) return test;
  const { checkLoops } = file.own;
  const isWhileTrue = node.type === 'WhileStatement' && test.type === 'Literal' && test.value === true;
  const isAllowed = checkLoops === 'allExceptWhileTrue' ? isWhileTrue : !checkLoops || checkLoops === 'none';
  return isAllowed || yieldsIn(node, file) ? undefined : test;
}

/** Is it what people and bundlers write to switch code on or off, such as `0`, `!1` or `'dev' === 'prod'`? */
export function isDeliberateConstant(node: Node): boolean {
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'boolean' || typeof node.value === 'number';
    case 'UnaryExpression':
      return node.operator === '!' && isDeliberateConstant(node.argument);
    case 'BinaryExpression':
      return [node.left, node.right].every(
        (side) => (side.type === 'UnaryExpression' ? side.argument : side).type === 'Literal',
      );
    default:
      return false;
  }
}

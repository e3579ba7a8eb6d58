import { isForEach, isFunction, isLoop, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function runsEachRound(part: Node): boolean {
  const loop = part.parent;
  if (isForEach(loop))
    return loop.body === part || (part.type === 'VariableDeclaration' && part.kind === 'await using');
  return isLoop(loop) && !(loop.type === 'ForStatement' && loop.init === part);
}

/** A `for await` goes one by one on purpose. */
const isBoundary = (node: Node): boolean =>
  node.type === 'Program' || isFunction(node) || (node.type === 'ForOfStatement' && node.await);

function checkWait(wait: Node, file: LintedFile<'W513'>): void {
  for (let node = wait; !isBoundary(node.parent); node = node.parent)
    if (runsEachRound(node)) return file.report('W513', wait);
}

export default defineCheck({
  name: 'no-await-in-loop',
  group: 'opt-in',
  codes: {
    W513: {
      message: "Each round waits here for the one before; start them all and use 'Promise.all'.",
      why: 'Work that does not depend on earlier rounds is done sooner side by side.',
      example: 'async function saveAll(orders) {\n  for (const order of orders) await save(order);\n}',
    },
  },
  visit: {
    AwaitExpression: checkWait,
    ForOfStatement: (node, file) => node.await && checkWait(node, file),
    VariableDeclaration: (node, file) => node.kind === 'await using' && checkWait(node, file),
  },
});

import { contains } from '../../base/ranges.ts';
import { isFunction, unwrap, type FunctionNode } from '../../syntax/nodes.ts';
import { invocationOf, isGlobal } from '../analysis/globals.ts';
import { nodesIn } from '../analysis/nodes-in.ts';
import { idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** Does each of its own `await`s stand in a `try` that has a `catch`? */
function catchesAll(executor: FunctionNode, file: LintedFile): boolean {
  const guarded = nodesIn(executor, 'TryStatement', file).flatMap(({ block, handler }) =>
    handler ? block : [],
  );
  const waits = nodesIn(executor, 'AwaitExpression', file).filter(
    ({ start }) => file.scopes.at(start).home.node === executor,
  );
  return waits.length > 0 && waits.every(({ start }) => guarded.some((block) => contains(block, start)));
}

export default defineCheck({
  name: 'no-async-promise-executor',
  group: 'bugs',
  options: idioms('an executor that catches each of its `await`s'),
  codes: {
    W326: {
      message: "An error in this async function does not reject the promise; drop 'new Promise', or 'async'.",
      why: 'It rejects another promise, which no one holds, and the caller waits for ever.',
      example: 'const loading = new Promise(async (resolve) => resolve(await read()));',
    },
  },
  names: {
    Promise(id, file) {
      const node = invocationOf(id);
      const executor = node?.type === 'NewExpression' && node.arguments[0] && unwrap(node.arguments[0]);
      if (!executor || !isFunction(executor) || !executor.async || !isGlobal(id, 'Promise', file)) return;
      if (!(file.own.allowIdioms && catchesAll(executor, file))) file.report('W326', executor.start);
    },
  },
});

import { isFunction, unwrap } from '../../syntax/nodes.ts';
import { invocationOf, isGlobal } from '../analysis/globals.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-async-promise-executor',
  group: 'bugs',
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
      if (executor && isFunction(executor) && executor.async && isGlobal(id, 'Promise', file))
        file.report('W326', executor.start);
    },
  },
});

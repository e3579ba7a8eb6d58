import { isNamed, unwrap } from '../../syntax/nodes.ts';
import { callsOfMethods } from '../analysis/method-calls.ts';
import { nodesIn } from '../analysis/nodes-in.ts';
import { idioms } from '../check-options.ts';
import { rootOf } from '../flow/control-flow.ts';
import { defineCheck } from '../rule.ts';

const combinatorCallsIn = callsOfMethods('all', 'allSettled', 'any', 'race');

export default defineCheck({
  name: 'no-await-in-promise-methods',
  aliases: ['unicorn/no-await-in-promise-methods'],
  group: 'bugs',
  options: idioms('an `await` deeper inside an item'),
  codes: {
    W327: {
      message: "This 'await' holds up the list before 'Promise.{a}' gets it; pass the promise itself.",
      why: 'The tasks then run one after another, and the method sees only their results.',
      example: 'async function load() {\n  return Promise.all([await readUsers(), await readOrders()]);\n}',
    },
  },
  needs: ['AwaitExpression'],
  check(file) {
    for (const { call, member, name } of combinatorCallsIn(file)) {
      const list = call.arguments.length === 1 ? unwrap(call.arguments[0]!) : undefined;
      if (list?.type !== 'ArrayExpression' || !isNamed(member.object, 'Promise')) continue;
      for (const wait of nodesIn(list, 'AwaitExpression', file)) {
        // In `load(await id)` the task needs what is awaited.
        const counts =
          wait.parent === list || (!file.own.allowIdioms && rootOf(wait, file) === rootOf(list, file));
        if (counts) file.report('W327', wait, { a: name });
      }
    }
  },
});

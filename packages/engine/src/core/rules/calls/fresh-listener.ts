import { isFunction, unwrap, type Node } from '../../syntax/nodes.ts';
import { callsOfMethods } from '../analysis/method-calls.ts';
import { memberNameOf } from '../analysis/names.ts';
import { defineCheck } from '../rule.ts';

const isBound = (node: Node): boolean =>
  node.type === 'CallExpression' && memberNameOf(node.callee) === 'bind';

const removalsIn = callsOfMethods('removeEventListener');

export default defineCheck({
  name: 'no-invalid-remove-event-listener',
  aliases: ['unicorn/no-invalid-remove-event-listener'],
  group: 'bugs',
  codes: {
    W329: {
      message: 'This function is made right here, so it is not the listener that was added.',
      why: 'Nothing is removed. Keep the function that was added in a variable, and pass that.',
      example: "button.removeEventListener('click', save.bind(form));",
    },
  },
  check(file) {
    for (const { call } of removalsIn(file)) {
      const [type, second] = call.arguments;
      const listener = second && type?.type !== 'SpreadElement' && unwrap(second);
      if (listener && (isFunction(listener) || isBound(listener))) file.report('W329', listener);
    }
  },
});

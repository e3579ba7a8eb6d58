import { isFunction } from '../../../syntax/nodes.ts';
import { isGivenKeys, keylessElementsIn } from '../../analysis/jsx-keys.ts';
import { callsOfMethods } from '../../analysis/method-calls.ts';
import { returnsOf } from '../../analysis/nodes-in.ts';
import { isReactCode } from '../../analysis/react.ts';
import { defineRule } from '../../rule.ts';

const mappingsIn = callsOfMethods('map', 'flatMap', 'from');

export default defineRule({
  codes: {
    W350: {
      rule: 'jsx-key',
      message: "Give this element a 'key', since it is one of a list.",
      why: 'Without one React matches items by position, and state sticks to the wrong item when the list changes. Reported in React code only.',
      example: 'const rows = orders.map((order) => <Row order={order} />);',
    },
  },
  language: 'jsx',
  enabled: (options) => options.bugs,
  needs: ['JSXElement', 'JSXFragment'],
  check(file) {
    for (const { call, name } of mappingsIn(file)) {
      const callback = call.arguments[name === 'from' ? 1 : 0];
      if (!callback || !isFunction(callback)) continue;
      const { body } = callback;
      const results =
        body.type === 'BlockStatement' ? returnsOf(callback, file).map(({ argument }) => argument) : [body];
      for (const element of results.flatMap((result) => keylessElementsIn(result, file)))
        if (isReactCode(file) && !isGivenKeys(call)) file.report('W350', element);
    }
  },
});

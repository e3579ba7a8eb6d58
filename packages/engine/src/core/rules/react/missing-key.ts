import { isFunction, unwrap } from '../../syntax/nodes.ts';
import { isGlobal } from '../analysis/globals.ts';
import { fragmentOptions, isGivenKeys, keylessElementsIn } from '../analysis/jsx-keys.ts';
import { callsOfMethods } from '../analysis/method-calls.ts';
import { returnsOf } from '../analysis/nodes-in.ts';
import { isReactCode } from '../analysis/react.ts';
import { only } from '../check-options.ts';
import { defineCheck } from '../rule.ts';
import keylessItem from './keyless-item.ts';

const mappingsIn = callsOfMethods('map', 'flatMap', 'from');

export default defineCheck({
  name: 'jsx-key',
  aliases: ['react/jsx-key'],
  group: 'bugs',
  options: { ...fragmentOptions, checkKeyMustBeforeSpread: only(false), warnOnDuplicates: only(false) },
  parts: [keylessItem],
  codes: {
    W350: {
      message: "Give this element a 'key', since it is one of a list.",
      why: 'Without one React matches items by position, and state sticks to the wrong item when the list changes. Reported in React code only.',
      example: 'const rows = orders.map((order) => <Row order={order} />);',
    },
  },
  language: 'jsx',
  needs: ['JSXElement', 'JSXFragment'],
  check(file) {
    for (const { call, member, name } of mappingsIn(file)) {
      if (name === 'from' && !isGlobal(member.object, 'Array', file)) continue;
      const given = call.arguments[name === 'from' ? 1 : 0];
      const callback = given && unwrap(given);
      if (!callback || !isFunction(callback)) continue;
      const { body } = callback;
      const results =
        body.type === 'BlockStatement' ? returnsOf(callback, file).map(({ argument }) => argument) : [body];
      for (const element of results.flatMap((result) => keylessElementsIn(result, file)))
        if ((file.isNamed || isReactCode(file)) && !isGivenKeys(call, file)) file.report('W350', element);
    }
  },
});

import { callsOfMethods } from '../analysis/method-calls.ts';
import { defineCheck } from '../rule.ts';

const prototypeCallsIn = callsOfMethods('hasOwnProperty', 'isPrototypeOf', 'propertyIsEnumerable');

export default defineCheck({
  name: 'no-prototype-builtins',
  group: 'suspect',
  codes: {
    W410: {
      message: "The object may lack '{a}', or have one of its own; use {detail}.",
      why: 'An object from `Object.create(null)` has no such method, and one from `JSON.parse` can replace it.',
      example: "const isKnown = prices.hasOwnProperty('tea');",
    },
  },
  check(file) {
    for (const { member, name } of prototypeCallsIn(file)) {
      const hasShorthand = name === 'hasOwnProperty' && file.optionsAt(member.start).edition >= 13;
      file.report('W410', member.property, {
        a: name,
        detail: hasShorthand ? 'Object.hasOwn()' : `Object.prototype.${name}.call()`,
      });
    }
  },
});

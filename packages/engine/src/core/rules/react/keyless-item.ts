import { fragmentOptions, isGivenKeys, keylessElementsIn } from '../analysis/jsx-keys.ts';
import { isReactCode } from '../analysis/react.ts';
import { defineRule } from '../rule.ts';

export default defineRule({
  group: 'suspect',
  options: fragmentOptions,
  codes: {
    W403: {
      message: "Give this element a 'key', since it is in an array.",
      why: 'React asks for one if the array is rendered as it is. Reported in React code only.',
      example: 'const actions = [<Save />, <Cancel />];',
    },
  },
  language: 'jsx',
  visit: {
    JSXElement(node, file) {
      if (node.parent.type !== 'ArrayExpression' || keylessElementsIn(node, file).length === 0) return;
      if ((file.isNamed || isReactCode(file)) && !isGivenKeys(node, file)) file.report('W403', node);
    },
  },
});

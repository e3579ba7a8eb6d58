import { isString } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';
import { constantString } from './constant-string.ts';

const SCRIPT_URL = /^(?:javascript|jscript|ecmascript|vbscript|livescript)\s*:/i;

export default defineRule({
  codes: {
    W050: {
      message: 'These strings join into a script URL; use an event listener.',
      why: 'A `javascript:` URL runs its text as `eval` would. `scripturl` allows it.',
      example: "var link = 'java' + 'script:go()';",
    },
    W107: {
      message: 'Avoid script URLs; use an event listener.',
      why: 'A `javascript:` URL runs its text as `eval` would. `scripturl` allows it.',
      example: "var link = 'javascript:go()';",
    },
  },
  enabled: (options) => !options.scripturl,
  visit: {
    Literal(node, file) {
      if (!isString(node)) return;
      if (SCRIPT_URL.test(node.value)) file.report('W107', node.end);
      let joined = node.value;
      for (
        let sum = node.parent;
        sum.type === 'BinaryExpression' &&
        sum.operator === '+' &&
        sum.start <= node.start &&
        sum.right.start > node.start;
        sum = sum.parent
      ) {
        const right = constantString(sum.right);
        if (right === undefined) return;
        joined = (joined + right).slice(0, 100);
        if (SCRIPT_URL.test(joined)) return file.report('W050', file.places.token(node));
      }
    },
  },
});

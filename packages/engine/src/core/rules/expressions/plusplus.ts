import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-plusplus',
  option: 'plusplus',
  codes: {
    W016: {
      message: "Use '+= 1' or '-= 1' in place of '{a}'.",
      why: 'Inside a larger expression, `++` and `--` hide an assignment.',
      example: '/* jshint plusplus: true */\ncount++;',
    },
  },
  visit: {
    UpdateExpression(node, file) {
      file.report('W016', file.places.pivot(node), { a: node.operator });
    },
  },
});

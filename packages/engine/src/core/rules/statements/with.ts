import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-with',
  codes: {
    W085: {
      option: 'withstmt',
      message: "Avoid 'with'; name the object where its properties are used.",
      why: 'Inside it, no reader can tell a property from a variable. `withstmt` allows it.',
      example: 'with (point) { x = 0; }',
    },
    E010: {
      message: "Strict code cannot use 'with'.",
      why: 'The options say that this code is strict, where `with` is a syntax error.',
      example: '/* jshint strict: implied */\nwith (Math) {}',
      echoesParser: true,
    },
  },
  visit: {
    WithStatement(node, file) {
      if (file.isStrictAt(node.start)) file.report('E010', node);
      else file.report('W085', node);
    },
  },
});

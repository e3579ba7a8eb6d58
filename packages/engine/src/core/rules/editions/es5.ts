import { defineRule } from '../rule.ts';

export default defineRule({
  appliesTo: (options) => options.edition < 5,
  codes: {
    E034: {
      message: "Getters and setters need 'esversion: 5' or later.",
      why: 'An ES3 engine cannot parse them.',
      example: '/* jshint esversion: 3 */\nvar box = { get size() { return 1; } };',
    },
  },
  visit: {
    Property(node, file) {
      if (node.kind !== 'init') file.report('E034', file.tokens.following(node.start));
    },
  },
});

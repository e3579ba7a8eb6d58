import { defineRule } from '../rule.ts';

export default defineRule({
  codes: {
    W137: {
      message: 'This pattern binds nothing.',
      why: '`{ a: {} }` is often a slip for the default value `{ a = {} }`.',
      example: '/* jshint esversion: 6 */\nconst { size: {} } = box;',
    },
  },
  visit: {
    ArrayPattern(node, file) {
      if (node.elements.length === 0) file.report('W137', node);
    },
    ObjectPattern(node, file) {
      if (node.properties.length === 0) file.report('W137', node);
    },
  },
});

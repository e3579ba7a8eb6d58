import { defineCheck } from '../rule.ts';
import { asNamed, options } from './camel-case-as-named.ts';

export default defineCheck({
  name: 'camelcase',
  option: 'camelcase',
  options,
  codes: {
    W106: {
      message: "Write '{a}' in camelCase or UPPER_CASE.",
      why: 'With one style, a name can be guessed from its words.',
      example: '/* jshint camelcase: true */\nvar first_name;',
    },
  },
  visit: {
    Identifier({ name, start, end }, file) {
      if (!/[^_]_+[^_]/.test(name) || /^[A-Z0-9_]*$/.test(name)) return;
      // In TypeScript an identifier's range takes in its type.
      const range = { start, end: Math.min(end, start + file.tokens.textAt(start).length) };
      file.report('W106', range.end, { a: name, when: start, range });
    },
  },
  whenNamed: asNamed,
});

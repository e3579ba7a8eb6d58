import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'jsx-no-duplicate-props',
  aliases: ['react/jsx-no-duplicate-props'],
  group: 'bugs',
  codes: {
    W349: {
      message: "This element already has the prop '{a}'.",
      why: 'The second replaces the first in silence.',
      example: 'const field = <input className="wide" className="dark" />;',
    },
  },
  language: 'jsx',
  visit: {
    JSXOpeningElement({ attributes }, file) {
      const seen = new Set<string>();
      for (const attribute of attributes) {
        if (attribute.type !== 'JSXAttribute') continue;
        const a = file.textOf(attribute.name);
        if (seen.has(a)) file.report('W349', attribute, { a });
        seen.add(a);
      }
    },
  },
});

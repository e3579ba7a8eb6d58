import { flag } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'jsx-no-duplicate-props',
  aliases: ['react/jsx-no-duplicate-props'],
  group: 'bugs',
  options: { ignoreCase: flag('Takes `value` and `Value` for one prop.') },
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
        const key = file.own.ignoreCase ? a.toLowerCase() : a;
        if (seen.has(key)) file.report('W349', attribute, { a });
        seen.add(key);
      }
    },
  },
});

import { defineCheck } from '../rule.ts';

function holdsPlaceholder(text: string): boolean {
  const end = text.lastIndexOf('}');
  return end > 0 && /\$\{[^}]/.test(text.slice(0, end));
}

export default defineCheck({
  name: 'no-template-curly-in-string',
  group: 'opt-in',
  codes: {
    W512: {
      message: "Quotes leave '${…}' as it is; backticks would fill it in.",
      why: 'The text shows the placeholder, not the value.',
      example: "var greeting = 'Hello, ${name}';",
    },
  },
  visit: {
    StringLiteral(node, file) {
      if (holdsPlaceholder(node.value)) file.report('W512', node);
    },
  },
});

import { isLiteralPattern, patternsOf, visitPattern } from '../analysis/regex-patterns.ts';
import { defineCheck } from '../rule.ts';
import { escapedControlCharacter } from './regex-literals.ts';

export default defineCheck({
  name: 'no-control-regex',
  group: 'suspect',
  parts: [escapedControlCharacter],
  codes: {
    W405: {
      message: 'This pattern looks for the control character {a}.',
      why: 'Text rarely holds one, so its code is often a mistake. Tabs and line breaks are better written `\\t`, `\\n` and `\\r`.',
      example: 'const separator = /\\x1f/;',
    },
  },
  check(file) {
    for (const pattern of patternsOf(file)) {
      if (!isLiteralPattern(pattern) || !/[^ -\uffff]|\\x[01]|\\u(?:00[01]|\{)/.test(pattern.text)) continue;
      const found: number[] = [];
      visitPattern(pattern, {
        onCharacterEnter({ value, raw }) {
          if (value < 32 && (raw.length === 1 || /^\\[xu]/.test(raw))) found.push(value);
        },
      });
      if (found.length > 0)
        file.report('W405', pattern.node, { a: `\\x${found[0]!.toString(16).padStart(2, '0')}` });
    }
  },
});

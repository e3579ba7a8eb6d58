import { isLiteralPattern, patternsOf, placeIn, visitPattern } from '../analysis/regex-patterns.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-regex-spaces',
  group: 'suspect',
  codes: {
    W406: {
      message: "Write these spaces as ' {{a}}'.",
      why: 'Spaces in a row are hard to count.',
      example: 'const indented = /^    /;',
    },
  },
  check(file) {
    for (const pattern of patternsOf(file)) {
      const { node, text, call, flags } = pattern;
      if (
        !isLiteralPattern(pattern) ||
        flags === undefined ||
        !text.includes('  ') ||
        !file.textOf(node).includes('  ')
      )
        continue;
      // A space in a class, or with a quantifier, is not one of a row.
      const spaces = new Set<number>();
      visitPattern(pattern, {
        onCharacterEnter({ value, raw, parent, end }) {
          if (value === 32 && raw.endsWith(' ') && parent.type === 'Alternative') spaces.add(end - 1);
        },
      });
      const start = [...spaces].find((index) => spaces.has(index + 1));
      if (start === undefined) continue;
      let end = start;
      while (spaces.has(end)) end++;
      file.report('W406', 'regex' in node ? node : call!, {
        a: end - start,
        range: placeIn(pattern, { start, end }, file),
      });
    }
  },
});

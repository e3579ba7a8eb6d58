import { classesIn, patternsOf, placeIn, visitPattern, type Pattern } from '../analysis/regex-patterns.ts';
import { defineCheck } from '../rule.ts';

/** Without the `v` flag classes do not nest, so a `[` inside one opens nothing. */
const mayHaveEmptyClass = ({ text, flags }: Pattern): boolean =>
  text.includes('[]') && (Boolean(flags?.includes('v')) || classesIn(text).includes('[]'));

export default defineCheck({
  name: 'no-empty-character-class',
  group: 'bugs',
  codes: {
    W333: {
      message: "'[]' matches nothing; escape the brackets if they are meant as text.",
      why: 'The part of the pattern that holds it can never match.',
      example: 'const arraySuffix = /\\w+[]/;',
    },
  },
  needs: ['RegExpLiteral'],
  check(file) {
    for (const pattern of patternsOf(file)) {
      if (!('regex' in pattern.node) || !mayHaveEmptyClass(pattern)) continue;
      visitPattern(pattern, {
        onCharacterClassEnter(node) {
          if (!node.negate && node.elements.length === 0)
            file.report('W333', pattern.node, { range: placeIn(pattern, node, file) });
        },
      });
    }
  },
});

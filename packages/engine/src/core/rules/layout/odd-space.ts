import { contains } from '../../base/ranges.ts';
import { isString } from '../../syntax/nodes.ts';
import { supersede } from '../analysis/overlaps.ts';
import { defineCheck } from '../rule.ts';
import nonBreakingSpace from './non-breaking-space.ts';

const ODD_SPACES = /[\v\f\u0085\u00a0\u1680\u180e\u2000-\u200b\u202f\u205f\u3000\ufeff]+|[\u2028\u2029]/g;

export default defineCheck({
  name: 'no-irregular-whitespace',
  group: 'suspect',
  parts: [nonBreakingSpace],
  codes: {
    W417: {
      message: 'Replace the unusual space {a} with a plain one, or write it as an escape.',
      why: 'It cannot be told from a plain space, or seen at all, and mostly comes with copied text. Strings may hold it.',
      example: 'const total\u2003= 0;',
    },
  },
  check(file) {
    for (const { 0: spaces, index } of file.text.matchAll(ODD_SPACES)) {
      const node = file.tokens.nodeBefore(index + 1);
      if ((isString(node) && contains(node, index)) || (index === 0 && spaces === '\ufeff')) continue;

      const range = { start: index, end: index + spaces.length };
      file.report('W417', range, {
        a: `U+${spaces.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
      });
      supersede(file, range, 'W125');
    }
  },
});

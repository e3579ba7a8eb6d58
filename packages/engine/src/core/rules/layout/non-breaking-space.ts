import { Lines } from '../../source/lines.ts';
import { isString } from '../../syntax/nodes.ts';
import { flag } from '../check-options.ts';
import { defineRule } from '../rule.ts';

export default defineRule({
  option: 'nonbsp',
  json: 'too',
  options: { skipStrings: flag('Lets a string hold a non-breaking space.', ({ nonbsp }) => !nonbsp) },
  codes: {
    W125: {
      message: 'Replace this non-breaking space with a plain one, or write \\u00a0.',
      why: 'It looks like a space, and breaks the script when the page is served in another encoding.',
      example: '/* jshint nonbsp: true */\nvar total\u00a0= 0;',
    },
  },
  check(file) {
    if (!file.text.includes('\u00a0')) return;
    const lines = new Lines(file.text);
    // One finding a line; here alone, JSHint counts a tab as one column.
    for (let at = file.text.indexOf('\u00a0'); at !== -1;) {
      const { start, end } = lines.rangeOf(lines.lineAt(at));
      const node = file.ownAt(start).skipStrings ? file.tokens.nodeAround(at) : undefined;
      if (!isString(node)) file.report('W125', at, { when: start, character: at - start + 1 });
      at = file.text.indexOf('\u00a0', end);
    }
  },
  // W417 is all that ESLint finds.
  whenNamed: {},
});

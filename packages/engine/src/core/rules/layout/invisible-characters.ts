import { contains, rangeAt } from '../../base/ranges.ts';
import { supersede } from '../analysis/overlaps.ts';
import { defineRule } from '../rule.ts';

/** Not white space in JavaScript, though the parser passes over them as if they were. */
const INVISIBLE = ['\u0085', '\u200b', '\uffef'];

export default defineRule({
  codes: {
    E024: {
      message: 'Syntax error: remove the invisible character {detail}.',
      why: 'Such characters come along with text that is copied from a web page.',
    },
  },
  check(file) {
    if (file.source.dialect.typescript || !INVISIBLE.some((character) => file.text.includes(character)))
      return;
    for (const { 0: a, index } of file.text.matchAll(new RegExp(INVISIBLE.join('|'), 'g'))) {
      const node = file.tokens.nodeBefore(index + 1);
      const isText = /^(?:Literal|TemplateElement|JSXText)$/.test(node.type) && contains(node, index);
      if (isText || rangeAt(file.tree.comments, index)) continue;
      const detail = `U+${a.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
      supersede(file, { start: index, end: index }, 'W417');
      return file.report('E024', index, { a, detail });
    }
  },
});

import { contains, rangeAt } from '../../base/ranges.ts';
import { isString } from '../../syntax/nodes.ts';
import { supersede } from '../analysis/overlaps.ts';
import { flag, type Own } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import nonBreakingSpace from './non-breaking-space.ts';

const ODD_SPACES = /[\v\f\u0085\u00a0\u1680\u180e\u2000-\u200b\u202f\u205f\u3000\ufeff]+|[\u2028\u2029]/g;

const options = {
  skipStrings: flag('Lets a string hold one.', true),
  skipComments: flag('The same for a comment.'),
  skipRegExps: flag('The same for a regular expression.'),
  skipTemplates: flag('The same for a template.'),
  skipJSXText: flag('The same for the text of an element.'),
};

function isSkipped(offset: number, { tokens, tree, own }: LintedFile<'W417', Own<typeof options>>): boolean {
  if (rangeAt(tree.comments, offset)) return own.skipComments;
  const node = tokens.nodeBefore(offset + 1);
  if (!contains(node, offset)) return false;
  if (node.type === 'Literal') return isString(node) ? own.skipStrings : own.skipRegExps;
  return node.type === 'JSXText' ? own.skipJSXText : node.type === 'TemplateElement' && own.skipTemplates;
}

export default defineCheck({
  name: 'no-irregular-whitespace',
  group: 'suspect',
  options,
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
      if (isSkipped(index, file) || (index === 0 && spaces === '\ufeff')) continue;

      const range = { start: index, end: index + spaces.length };
      file.report('W417', range, {
        a: `U+${spaces.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
      });
      supersede(file, range, 'W125');
    }
  },
});

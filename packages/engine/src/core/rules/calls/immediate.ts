import { callOf, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** Is the node the first thing inside parentheses that group? */
function opensGroup(node: Node, { places }: LintedFile): boolean {
  for (let outer = node; outer.start === node.start && outer.type !== 'Program'; outer = outer.parent) {
    if (places.isGrouped(outer)) return true;
  }
  return false;
}

export default defineCheck({
  name: 'wrap-iife',
  differs: true,
  option: 'immed',
  codes: {
    W062: {
      message: 'Wrap this function in parentheses, since it is called at once.',
      why: 'Until its last line, it reads as if the function were the value.',
      example: '/* jshint immed: true */\nvar total = function () { return 1; }();',
    },
    W068: {
      message: 'Remove the parentheses around this function, since it is not called at once.',
      why: 'Parentheses around a function tell readers that it is.',
      example: '/* jshint immed: true */\nvar task = (function () {});',
    },
  },
  visit: {
    FunctionExpression(node, file) {
      const { parent } = node;
      const { text, tokens, places } = file;
      const group = places.outer(node);
      if (group !== node) {
        if (!node.async && !['(', '.', '['].includes(text[tokens.next(group.end)] ?? ''))
          file.report('W068', group);
      } else if (callOf(node) && !opensGroup(node, file)) {
        file.report('W062', places.tokenAfter(places.pivot(parent) + 1), { range: node });
      }
    },
  },
});

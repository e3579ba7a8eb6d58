import { isFunction } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';

export default defineRule({
  option: 'noempty',
  codes: {
    W035: {
      message: 'This block is empty.',
      why: 'An empty block is often unfinished work. Under `modern`, a comment in it says that it is meant.',
      example: '/* jshint noempty: true */\nif (ready) {}',
    },
  },
  visit: {
    BlockStatement(node, file) {
      if (
        isFunction(node.parent) ||
        node.parent.type === 'CatchClause' ||
        node.body.some(({ type }) => type !== 'EmptyStatement')
      )
        return;
      if (file.options.modern && file.tokens.commentsIn(node.start, node.end).length > 0) return;
      if (!file.isOnAt('W035', node.end - 1)) return;
      file.report('W035', file.places.tokenBefore(node.end - 1), {
        range: { start: node.start, end: node.end },
      });
    },
  },
  // W407 is all that ESLint finds.
  whenNamed: {},
});

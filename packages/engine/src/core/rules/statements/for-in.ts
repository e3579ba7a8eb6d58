import { isUnary, type Node } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

function statementsOf(body: Node): Node[] {
  return body.type === 'BlockStatement' ? body.body.filter(({ type }) => type !== 'EmptyStatement') : [body];
}

/** A filter is an `if` around the whole body, or an `if (!...) continue;` at its start. */
function isFiltered([first, second]: Node[], isModern: boolean): boolean {
  if (first?.type !== 'IfStatement') return first === undefined;
  const skips = statementsOf(first.consequent)[0]?.type === 'ContinueStatement';
  if (isModern) return skips || second === undefined;
  return isUnary(first.test, '!') ? skips : second === undefined;
}

export default defineCheck({
  name: 'guard-for-in',
  differs: true,
  option: 'forin',
  codes: {
    W089: {
      message: "Filter this loop's keys with an 'if', since it also meets inherited ones.",
      why: "`for...in` lists the enumerable properties of the object's prototypes too.",
      example: '/* jshint forin: true */\nfor (var key in prices) { show(key); }',
    },
  },
  visit: {
    ForInStatement(node, file) {
      // A directive in the loop counts.
      if (!file.isOnAt('W089', node.end - 1)) return;
      if (!isFiltered(statementsOf(node.body), file.options.modern)) file.report('W089', node);
    },
  },
});

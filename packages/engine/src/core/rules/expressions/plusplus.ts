import type { Node } from '../../syntax/nodes.ts';
import { flag } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

function advancesLoop(node: Node): boolean {
  while (node.parent.type === 'SequenceExpression') node = node.parent;
  return node.parent.type === 'ForStatement' && node.parent.update === node;
}

export default defineCheck({
  name: 'no-plusplus',
  option: 'plusplus',
  options: { allowForLoopAfterthoughts: flag('Allows them in the last clause of a `for`.') },
  codes: {
    W016: {
      message: "Use '+= 1' or '-= 1' in place of '{a}'.",
      why: 'Inside a larger expression, `++` and `--` hide an assignment.',
      example: '/* jshint plusplus: true */\ncount++;',
    },
  },
  visit: {
    UpdateExpression(node, file) {
      if (file.own.allowForLoopAfterthoughts && advancesLoop(node)) return;
      file.report('W016', file.places.pivot(node), { a: node.operator });
    },
  },
});

import type { Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function checkTarget(target: Node, file: LintedFile<'E031'>): void {
  if (target.type === 'CallExpression') file.report('E031', target);
}

export default defineCheck({
  name: 'no-call-assign',
  codes: {
    E031: {
      message: "A call's result cannot be assigned to.",
      why: 'Browsers parse it for the sake of old pages, and then throw a ReferenceError.',
      example: 'size() = 1;',
      echoesParser: true,
    },
  },
  visit: {
    AssignmentExpression: (node, file) => checkTarget(node.left, file),
    ForInStatement: (node, file) => checkTarget(node.left, file),
    ForOfStatement: (node, file) => checkTarget(node.left, file),
    UpdateExpression: (node, file) => checkTarget(node.argument, file),
  },
});

import type { Node, NodeOf } from '../../syntax/nodes.ts';
import { nodesIn } from '../analysis/nodes-in.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { mayBePromise } from './analysis/promises.ts';
import { usesToJudge } from './analysis/uses.ts';
import { reportIfWrong } from './ask.ts';

/** The `try` block that a statement ends, if it has a `catch`. */
function triedBlockOf(statement: Node): NodeOf<'BlockStatement'> | undefined {
  const block = statement.parent;
  const { parent } = block;
  return parent.type === 'TryStatement' && parent.block === block && parent.handler
    ? parent.block
    : undefined;
}

const RISKS = [
  'CallExpression',
  'NewExpression',
  'AwaitExpression',
  'ThrowStatement',
  'YieldExpression',
] as const;
const HARMLESS_CALLEE = /^(?:console\.\w+|Boolean|Number|String|Date\.now)$/;

const isHarmless = (node: Node, file: LintedFile): boolean =>
  node.type === 'CallExpression' && HARMLESS_CALLEE.test(file.textOf(node.callee));

/** Does the block hold anything else that a `catch` would be written for? */
function hasOtherRisk(block: Node, call: Node, file: LintedFile): boolean {
  const { home } = file.scopes.at(block.start);
  return RISKS.some((type) =>
    nodesIn(block, type, file).some(
      (node) => node !== call && file.scopes.around(node).home === home && !isHarmless(node, file),
    ),
  );
}

export default defineCheck({
  name: 'no-unawaited-return',
  group: 'bugs',
  codes: {
    W430: {
      message: "'{a}' is a promise{detail}, so the 'catch' below never sees it fail; write 'return await'.",
      why: 'The function leaves the `try` before the promise rejects, and nothing else in the block can throw.',
      example:
        'async function load() {}\nasync function start() {\n  try {\n    return load();\n  } catch {\n    return null;\n  }\n}',
    },
  },
  needs: ['TryStatement'],
  check(file) {
    for (const known of usesToJudge(file).byRole.returned) {
      const { node } = known;
      const block = node.type === 'CallExpression' && mayBePromise(known) && triedBlockOf(node.parent);
      if (block && !hasOtherRisk(block, node, file)) reportIfWrong('W430', known, { kind: 'resolved' }, file);
    }
  },
});

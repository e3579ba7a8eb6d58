import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import { headOf } from '../analysis/function-head.ts';
import { idioms, type Idioms } from '../check-options.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { defineCheck } from '../rule.ts';

const yieldingFunctionsOf = perFile(({ tree, scopes }: LintedFile): Set<Node> => {
  const yields = tree.nodes.ofType('YieldExpression');
  return new Set(yields.map(({ start }) => scopes.at(start).home.node));
});

/** A callback or an override is a generator because its caller expects one, and a stub only throws. */
function fillsContract({ body, parent }: FunctionNode): boolean {
  if (body.type === 'BlockStatement' && body.body.at(-1)?.type === 'ThrowStatement') return true;
  return parent.type === 'CallExpression' || (parent.type === 'MethodDefinition' && parent.override);
}

function checkFunction(node: FunctionNode, file: LintedFile<'W124', Idioms>): void {
  if (!node.generator || yieldingFunctionsOf(file).has(node)) return;
  // An empty generator is the plain way to say "no items".
  if (file.options.modern && node.body.type === 'BlockStatement' && node.body.body.length === 0) return;
  if (file.own.allowIdioms && (isTestCode(file) || fillsContract(node))) return;
  file.report('W124', file.isNamed ? headOf(node, file) : node.end - 1, { range: node });
}

export default defineCheck({
  name: 'require-yield',
  option: 'noyield',
  options: idioms('a generator that is a callback, ends by throwing, or stands in a test'),
  codes: {
    W124: {
      message: "This generator never yields; add a 'yield', or drop the '*'.",
      why: 'Its body does not run until someone iterates the result. `noyield` allows it.',
      example: '/* jshint esversion: 6 */\nfunction* rows() { return 1; }',
    },
  },
  visit: { FunctionDeclaration: checkFunction, FunctionExpression: checkFunction },
});

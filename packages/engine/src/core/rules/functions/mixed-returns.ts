import { isMethod, isNamed, isUnary, type FunctionNode, type NodeOf } from '../../syntax/nodes.ts';
import { returnsOf } from '../analysis/nodes-in.ts';
import { flag } from '../check-options.ts';
import { reachesEnd } from '../flow/control-flow.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

type File = LintedFile<'W561', { treatUndefinedAsUnspecified: boolean }>;

/** Where it ends without a value, it gives the new object. */
const isConstructor = ({ id, parent }: FunctionNode): boolean =>
  /^[A-Z]/.test(id?.name ?? '') || (parent.type === 'MethodDefinition' && parent.kind === 'constructor');

function placeOf(node: FunctionNode, file: File): number {
  if (node.type === 'ArrowFunctionExpression') return file.places.arrow(node);
  return (isMethod(node) && 'key' in node.parent ? node.parent.key : (node.id ?? node)).start;
}

function checkFunction(node: FunctionNode, file: File): void {
  const givesValue = ({ argument }: NodeOf<'ReturnStatement'>): boolean =>
    argument !== null &&
    !(file.own.treatUndefinedAsUnspecified && (isNamed(argument, 'undefined') || isUnary(argument, 'void')));
  const [first, ...others] = returnsOf(node, file);
  if (!first) return;
  const hasValue = givesValue(first);
  const detail = hasValue ? 'gives a value, and this one none' : 'gives no value, and this one does';
  for (const other of others) if (givesValue(other) !== hasValue) file.report('W561', other, { detail });
  if (hasValue && !isConstructor(node) && reachesEnd(node))
    file.report('W561', placeOf(node, file), { detail: 'gives a value, and its end gives none' });
}

export default defineCheck({
  name: 'consistent-return',
  differs: ['@typescript-eslint/consistent-return'],
  group: 'opt-in',
  options: { treatUndefinedAsUnspecified: flag('Takes `return undefined` for a bare `return`.') },
  codes: {
    W561: {
      message: "The first 'return' of this function {detail}.",
      why: 'A path that gives `undefined` may have been overlooked.',
      example: 'function find(id) {\n  if (id) return users[id];\n}',
    },
  },
  visit: {
    ArrowFunctionExpression: checkFunction,
    FunctionDeclaration: checkFunction,
    FunctionExpression: checkFunction,
  },
});

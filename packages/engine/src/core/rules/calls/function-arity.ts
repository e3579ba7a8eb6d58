import type { Arguments } from '../../base/arity.ts';
import type { Arity } from '../../base/arity.ts';
import { isFunction, isNamed, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { soleValueOf } from '../variables/sole-value.ts';

const isOptional = (param: Node): boolean =>
  param.type === 'AssignmentPattern' ||
  param.type === 'RestElement' ||
  ('optional' in param && param.optional === true);

const readersOfArguments = perFile(({ scopes }: LintedFile): Set<Node> => {
  const uses = scopes.usesOf('arguments');
  return new Set(uses.map(({ scope }) => scope.owner.node));
});

/** The function that an expression is, or that a variable surely holds. */
export function functionIn(value: Node | undefined, file: LintedFile): FunctionNode | undefined {
  const binding = value?.type === 'Identifier' ? file.scopes.bindingOf(value) : undefined;
  const node = binding ? soleValueOf(binding, file) : value;
  return node && isFunction(node) ? node : undefined;
}

/** What a function's parameters ask for. Undefined where it takes anything. */
export function declaredArityOf(node: FunctionNode, file: LintedFile): Arity | undefined {
  if (readersOfArguments(file).has(node)) return undefined;
  const params = node.params.filter((param) => !isNamed(param, 'this'));
  const least = params.findLastIndex((param) => !isOptional(param)) + 1;
  return params.at(-1)?.type === 'RestElement' ? { least } : { least, most: params.length };
}

/** What the call of this expression passes, if it is called. */
export function argumentsFor(callee: Node): Arguments | undefined {
  const call = callee.parent;
  if ((call.type !== 'CallExpression' && call.type !== 'NewExpression') || call.callee !== callee)
    return undefined;
  const given = call.arguments.filter(({ type }) => type !== 'SpreadElement').length;
  return given < call.arguments.length ? { given, isSpread: true } : { given };
}

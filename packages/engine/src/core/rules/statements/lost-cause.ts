import { closest, isFunction, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { builtInErrorOf } from '../analysis/errors.ts';
import type { Invocation } from '../analysis/globals.ts';
import { staticKeyOf } from '../analysis/names.ts';
import { flag, only } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

type File = LintedFile<'W413', { requireCatchParameter: boolean }>;

const isBoundary = (node: Node): node is Node =>
  node.type === 'CatchClause' || node.type === 'StaticBlock' || isFunction(node);

/** The value that the error gets as its `cause`: null if it gets none, and undefined if that cannot be told. */
function causeOf({ arguments: given }: Invocation, name: string): Node | null | undefined {
  const index = name === 'AggregateError' ? 2 : 1;
  if (given.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return undefined;
  const options = given[index];
  if (!options) return null;
  if (options.type !== 'ObjectExpression' || options.properties.some(({ type }) => type === 'SpreadElement'))
    return undefined;
  const cause = options.properties.findLast((property) => staticKeyOf(property) === 'cause');
  return cause?.type === 'Property' ? cause.value : null;
}

function checkCause(
  statement: Node,
  cause: Node | null | undefined,
  { param }: NodeOf<'CatchClause'>,
  file: File,
): void {
  if (!param) return file.own.requireCatchParameter ? file.report('W413', statement) : undefined;
  if (param.type !== 'Identifier') return file.report('W413', param.parent);
  if (cause === undefined) return;
  if (!cause) file.report('W413', statement);
  else if (cause.type !== 'Identifier' || cause.name !== param.name) file.report('W413', cause);
  else if (file.scopes.bindingOf(cause) !== file.scopes.bindingOf(param)) file.report('W413', statement);
}

export default defineCheck({
  name: 'preserve-caught-error',
  group: 'suspect',
  options: {
    requireCatchParameter: flag('Reports a `catch` without a parameter too.'),
    errorClassNames: only([]),
  },
  codes: {
    W413: {
      message: "Pass the error that was caught as the new one's 'cause'.",
      why: 'Otherwise its message and stack are lost to whoever has to find the fault.',
      example: "try {\n  save();\n} catch (error) {\n  throw new Error('Could not save.');\n}",
    },
  },
  visit: {
    ThrowStatement(node, file) {
      const { argument } = node;
      if (argument.type !== 'NewExpression' && argument.type !== 'CallExpression') return;
      const name = builtInErrorOf(argument.callee, file);
      const clause = name && closest(node, isBoundary);
      if (!clause || clause.type !== 'CatchClause') return;
      checkCause(node, causeOf(argument, name), clause, file);
    },
  },
});

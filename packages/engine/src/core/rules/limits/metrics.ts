import type { Scope } from '../../scope/model.ts';
import { directiveOf, isFunction, isLoop, type FunctionNode, type Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';

export interface Metrics {
  node: FunctionNode;
  /** The names that its parameters bind. */
  parameters: string[];
  statements: number;
  complexity: number;
}

function addsPath(node: Node): boolean {
  switch (node.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'CatchClause':
    case 'LogicalExpression':
      return true;
    case 'AssignmentExpression':
      return node.operator === '||=' || node.operator === '&&=' || node.operator === '??=';
    case 'SwitchCase':
      return node.test !== null;
    default:
      return isLoop(node);
  }
}

function parametersOf({ bindings }: Scope): string[] {
  const declarations = [...(bindings?.values() ?? [])].flatMap((binding) => binding.declarations);
  return declarations.filter(({ kind }) => kind === 'param').map(({ id }) => id.name);
}

const isCounted = (statement: Node): boolean =>
  statement.type !== 'EmptyStatement' && directiveOf(statement) === undefined;

/** JSHint counts the statements between braces, and not those of a `case` or of a body without braces. */
export const measureFunctions = perFile(({ tree, scopes }: LintedFile): Metrics[] => {
  const all: Metrics[] = [];
  const open: Metrics[] = [];
  for (const node of tree.nodes.all) {
    while (open.length > 0 && node.start >= open.at(-1)!.node.end) open.pop();
    const current = open.at(-1);
    if (isFunction(node)) {
      const metrics = { node, parameters: parametersOf(scopes.of(node)), statements: 0, complexity: 1 };
      all.push(metrics);
      open.push(metrics);
    } else if (current && node.type === 'BlockStatement') {
      current.statements += node.body.filter(isCounted).length;
    } else if (current && addsPath(node)) {
      current.complexity++;
    }
  }
  return all;
});

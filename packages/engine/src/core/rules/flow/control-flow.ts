import { remember } from '../../base/memo.ts';
import { contains, rangeAt } from '../../base/ranges.ts';
import type { Scope } from '../../scope/model.ts';
import type { FunctionNode, Node } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import type { Graph } from './graph.ts';
import { FlowFacts } from './statement-facts.ts';
import { Tracer } from './tracer.ts';

const factsByRootOf = perFile(() => new Map<Node, FlowFacts>());

/** What the paths say about the statements of a root: a function, a static block or the program. */
export function factsOf(root: Node, file: LintedFile): FlowFacts {
  return remember(factsByRootOf(file), root, () => {
    const facts = new FlowFacts(file.options.named.has('no-unreachable'));
    new Tracer(root, [], facts);
    return facts;
  });
}

/** The paths through a root, with a step for each watched node. Those are its own, and in source order. */
export function graphOf(root: Node, watched: readonly Node[]): Graph {
  return new Tracer(root, watched).graph;
}

/** Can the function end without a `return` or a `throw`? */
export function reachesEnd(root: FunctionNode): boolean {
  const last = root.body.type === 'BlockStatement' ? root.body.body.at(-1) : undefined;
  return last?.type !== 'ReturnStatement' && new Tracer(root, []).reachesEnd;
}

/** What runs the code at an offset of a scope: a function, a class field, a static block, a namespace or the program. */
export function rootAt(offset: number, scope: Scope): Node {
  for (; scope !== scope.home; scope = scope.parent!) {
    const { node } = scope;
    if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') continue;
    const member = rangeAt(node.body.body, offset);
    const isField = member?.type === 'PropertyDefinition' || member?.type === 'AccessorProperty';
    if (isField && member.value && contains(member.value, offset)) return member;
  }
  return scope.node;
}

export const rootOf = (node: Node, { scopes }: LintedFile): Node => rootAt(node.start, scopes.around(node));

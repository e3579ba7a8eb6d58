import { isFunction, type Node, type NodeOf } from '../../syntax/nodes.ts';

/** What the paths say about statements. */
export class FlowFacts {
  /** The first dead statement of each run of them, with the statement that cuts it off. */
  readonly dead = new Map<Node, Node>();
  /** The cases whose last statement can finish, so that the next case runs. */
  readonly openCases = new Set<Node>();
  /** The statements that jump out of a `finally` block. */
  readonly exitsFromFinally = new Set<Node>();

  /** Without `judgesCatch` no `catch` is called dead, since it guards whatever its block will hold next. */
  constructor(readonly judgesCatch: boolean) {}
}

/** Does the statement do something when it is reached, rather than only declare? */
export function isExecuted(node: Node): boolean {
  if (node.type === 'VariableDeclaration')
    return node.kind !== 'var' || node.declarations.some(({ init }) => init);
  return !/^(?:FunctionDeclaration|EmptyStatement|Import.*|Export.*|TS.*)$/.test(node.type);
}

export const isEndless = ({ test }: { test: Node | null }): boolean =>
  !test || (test.type === 'Literal' && Boolean(test.value));

/** Does making the value run no code, and read no variable? */
function isInert(node: Node | null): boolean {
  if (node?.type === 'ArrayExpression') return node.elements.every(isInert);
  return !node || node.type === 'Literal' || isFunction(node);
}

export function cannotThrow({ body: [first] }: NodeOf<'BlockStatement'>): boolean {
  return first?.type === 'ReturnStatement' && isInert(first.argument);
}

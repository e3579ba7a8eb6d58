import { callOf, isFunction, type FunctionNode, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { graphOf, rootOf } from '../flow/control-flow.ts';
import type { Block, Graph } from '../flow/graph.ts';
import { reach } from '../flow/paths.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { nodesIn, returnsOf } from './nodes-in.ts';
import { kindsOf, OBJECT } from './possible-values.ts';

/** The paths through the constructor of a class that extends another. */
export interface ConstructorPaths {
  method: NodeOf<'MethodDefinition'>;
  /** False where the parent is plainly no constructor, as in `extends null`. */
  canConstruct: boolean;
  /** Its steps are the calls of `super`, the uses of `this` and `super`, and each `return` of a value. */
  graph: Graph;
  /** The blocks that can start before `super()` has run. */
  early: Set<Block>;
}

export const isSuperCall = (node: Node): boolean => node.type === 'CallExpression';

/** A constructor may return another object, and then needs no `super()`. */
export const settlesThis = (node: Node): boolean => node.type !== 'ThisExpression' && node.type !== 'Super';

const isNoClass = (parentClass: Node, file: LintedFile): boolean =>
  (kindsOf(parentClass, file) & OBJECT) === 0 ||
  /^(?:Literal|(?:Object|Array|ArrowFunction)Expression)$/.test(parentClass.type);

function stepsIn(constructor: FunctionNode, file: LintedFile): Node[] {
  const own = (type: 'Super' | 'ThisExpression'): Node[] =>
    nodesIn(constructor, type, file).filter((node) => rootOf(node, file) === constructor);
  return [
    ...own('Super').map((node) => callOf(node) ?? node),
    ...own('ThisExpression'),
    ...returnsOf(constructor, file).filter(({ argument }) => argument),
  ].sort((a, b) => a.start - b.start);
}

/** Does it start with its only `super()`, which is handed nothing of the instance? Nearly all do. */
function startsPlainly({ body, params }: FunctionNode, file: LintedFile): boolean {
  const first = body.type === 'BlockStatement' ? body.body[0] : undefined;
  const call = first?.type === 'ExpressionStatement' ? first.expression : undefined;
  if (call?.type !== 'CallExpression' || call.callee.type !== 'Super') return false;
  const { start } = params[0] ?? body;
  return (
    nodesIn({ start, end: body.end }, 'Super', file).length === 1 &&
    nodesIn({ start, end: call.end }, 'ThisExpression', file).length === 0
  );
}

/** Without those in which plainly nothing can be wrong. */
export const derivedConstructorsOf = perFile((file: LintedFile): ConstructorPaths[] => {
  const paths: ConstructorPaths[] = [];
  for (const method of file.tree.nodes.ofType('MethodDefinition')) {
    if (method.kind !== 'constructor') continue;
    const { superClass } = method.parent.parent as NodeOf<'ClassDeclaration' | 'ClassExpression'>;
    if (!superClass || !isFunction(method.value)) continue;
    const canConstruct = !isNoClass(superClass, file);
    if (canConstruct && startsPlainly(method.value, file)) continue;
    const graph = graphOf(method.value, stepsIn(method.value, file));
    const early = reach([graph.entry], 'next', ({ steps }) => steps.some(settlesThis));
    paths.push({ method, canConstruct, graph, early });
  }
  return paths;
});

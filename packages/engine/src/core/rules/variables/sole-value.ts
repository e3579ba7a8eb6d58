import type { LintedFile } from '../linted-file.ts';
import type { Binding } from '../../scope/model.ts';
import { isFunction, type Node } from '../../syntax/nodes.ts';
import { perFile } from '../per-file.ts';

/** Where `eval` or `with` can reach a variable, or stand in for it, without naming it. */
const blindSpotsOf = perFile(({ tree, scopes }: LintedFile): number[] => [
  ...scopes.usesOf('eval').map(({ id }) => id.start),
  ...tree.nodes.ofType('WithStatement').map(({ start }) => start),
]);

export const isWithinReachOfEval = ({ scope }: Binding, file: LintedFile): boolean =>
  blindSpotsOf(file).some((offset) => scope.start <= offset && offset < scope.end);

/** The one value that a binding ever holds, where that is certain. */
export function soleValueOf(binding: Binding, file: LintedFile): Node | undefined {
  const { declarations, references } = binding;
  const [{ id, node, kind }, another] = declarations;
  if (another || kind === 'param' || references.some(({ isWrite }) => isWrite)) return undefined;
  if (isWithinReachOfEval(binding, file)) return undefined;
  if (isFunction(node)) return node;
  return node.type === 'VariableDeclarator' && node.id === id ? (node.init ?? undefined) : undefined;
}

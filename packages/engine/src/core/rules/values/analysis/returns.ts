import { remember } from '../../../base/memo.ts';
import type { FunctionNode, Node, NodeOf } from '../../../syntax/nodes.ts';
import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';

const NONE: readonly NodeOf<'ReturnStatement'>[] = [];

const returnsByFunction = perFile(({ tree, scopes }: LintedFile) => {
  const lists = new Map<Node, NodeOf<'ReturnStatement'>[]>();
  for (const node of tree.nodes.ofType('ReturnStatement'))
    remember(lists, scopes.at(node.start).home.node, () => []).push(node);
  return lists;
});

export const returnsIn = (node: FunctionNode, file: LintedFile): readonly NodeOf<'ReturnStatement'>[] =>
  returnsByFunction(file).get(node) ?? NONE;

/** The expressions whose values it returns. */
export function returnedBy(node: FunctionNode, file: LintedFile): Node[] {
  if (node.body.type !== 'BlockStatement') return [node.body];
  return returnsIn(node, file).flatMap(({ argument }) => argument ?? []);
}

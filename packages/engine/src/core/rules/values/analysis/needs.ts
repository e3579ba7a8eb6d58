// The arguments that a function cannot do without.
import type { Signature } from '../../../base/value-summary.ts';
import type { FunctionNode, Node } from '../../../syntax/nodes.ts';
import type { LintedFile } from '../../linted-file.ts';
import { parametersOf } from './arity.ts';
import { returnsIn } from './returns.ts';
import { isSureToRunIn, throwsIfAbsent } from './sure-throws.ts';

function isNeeded(param: Node, node: FunctionNode, file: LintedFile): boolean {
  if (param.type === 'ObjectPattern' || param.type === 'ArrayPattern') return true;
  if (param.type !== 'Identifier' || node.generator) return false;
  const use = file.scopes.of(node).bindings?.get(param.name)?.references[0]?.id as Node | undefined;
  if (!use || !throwsIfAbsent(use) || !isSureToRunIn(use, node.body)) return false;
  const [firstReturn] = returnsIn(node, file);
  // `arguments` can be used to shift the others.
  return (
    !(firstReturn && firstReturn.end <= use.start) &&
    !file.textOf({ start: node.start, end: use.start }).includes('arguments')
  );
}

export function neededParameterOf(node: FunctionNode, file: LintedFile): Signature['needs'] {
  const params = parametersOf(node);
  const index = params.findLastIndex((param) => isNeeded(param, node, file));
  const param = params[index];
  return param && [index, param.type === 'Identifier' ? param.name : ''];
}

import type { Arguments } from '../../../base/arity.ts';
import type { Node } from '../../../syntax/nodes.ts';

/** What the call of this expression passes, if it is called. */
export function argumentsFor(callee: Node): Arguments | undefined {
  const call = callee.parent;
  if ((call.type !== 'CallExpression' && call.type !== 'NewExpression') || call.callee !== callee)
    return undefined;
  const given = call.arguments.filter(({ type }) => type !== 'SpreadElement').length;
  return given < call.arguments.length ? { given, isSpread: true } : { given };
}

// A known value may still be absent: a field before it is set, or a variable that started as null.
import { isTypeWrapper, type Node } from '../../../syntax/nodes.ts';
import type { LintedFile } from '../../linted-file.ts';
import { reachingStores, storedBy, type Store } from './stores.ts';

const MOST_ALIASES = 8;

/** The expression that gave a variable the value which it has at this use, if only one can have. */
export function originOf(expression: Node, file: LintedFile): Node | undefined {
  let node: Node | null | undefined = expression;
  for (let count = 0; node && count < MOST_ALIASES; count++) {
    while (isTypeWrapper(node)) node = node.expression;
    if (node.type !== 'Identifier') return node;
    const binding = file.scopes.bindingOf(node);
    const stores: (Store | null)[] = (binding && reachingStores(node, binding, file)) ?? [];
    node = stores.length === 1 && stores[0] ? storedBy(stores[0]) : undefined;
  }
  return undefined;
}

/** Is it the result of a call, which is there each time if it is known at all? */
export function isSurelyPresent(expression: Node, file: LintedFile): boolean {
  const node = originOf(expression, file);
  if (node?.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].every(
      ({ type }) => type === 'CallExpression' || type === 'NewExpression',
    );
  return (
    node?.type === 'CallExpression' || node?.type === 'NewExpression' || node?.type === 'ImportExpression'
  );
}

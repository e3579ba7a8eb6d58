// Where a variable gets its values, and which of them can reach a use.
import { remember } from '../../../base/memo.ts';
import { contains } from '../../../base/ranges.ts';
import type { Binding, Scope } from '../../../scope/model.ts';
import { isForEach, isLoop, siblingsOf, type Node } from '../../../syntax/nodes.ts';
import { patternRootOf } from '../../../syntax/patterns.ts';
import { isAssignedOutside } from '../../analysis/shared-variables.ts';
import type { LintedFile } from '../../linted-file.ts';
import { perFile } from '../../per-file.ts';
import { isWithinReachOfEval } from '../../variables/sole-value.ts';

/** A declaration or an assignment. */
export interface Store {
  /** The variable's name there. */
  id: Node;
  /** The declarator, assignment, update, loop or function. It has stored once it ends, or its body starts. */
  node: Node;
  at: number;
  /** It stands in a function inside the variable's own, so it may run at any time. */
  isDeferred: boolean;
}

/** A variable with more is unknown, which keeps the work for each use bounded. */
const MOST_STORES = 12;

function storeAt(id: Node, scope: Scope, binding: Binding): Store {
  let node = patternRootOf(id).parent;
  if (
    node.type === 'VariableDeclarator' &&
    isForEach(node.parent.parent) &&
    node.parent.parent.left === node.parent
  )
    node = node.parent.parent;
  const at = isForEach(node)
    ? node.right.end
    : 'params' in node || node.type === 'CatchClause'
      ? id.end
      : node.end;
  return { id, node, at, isDeferred: scope.home !== binding.scope.home };
}

/** May code that the program does not show assign to it? */
export const mayChangeUnseen = (binding: Binding, file: LintedFile): boolean =>
  isAssignedOutside(binding, file) || isWithinReachOfEval(binding, file);

function findStores(binding: Binding, file: LintedFile): Store[] | undefined {
  const { declarations, references } = binding;
  if (mayChangeUnseen(binding, file)) return undefined;
  const stores: Store[] = [];
  for (const { id, kind, node, scope } of declarations) {
    // A second `var` without a value leaves the variable as it is.
    const isBare = kind === 'var' && node.type === 'VariableDeclarator' && !node.init;
    const store = storeAt(id, scope, binding);
    if (!isBare || store.node !== node) stores.push(store);
  }
  for (const { id, scope, isWrite } of references)
    if (isWrite) stores.push(storeAt(id as Node, scope, binding));
  return stores.length > MOST_STORES ? undefined : stores.sort((a, b) => a.at - b.at);
}

const storesByBinding = perFile(() => new Map<Binding, Store[] | undefined>());

/** In source order. Undefined where there may be others. */
export const storesOf = (binding: Binding, file: LintedFile): Store[] | undefined =>
  remember(storesByBinding(file), binding, () => findStores(binding, file));

/** The code that cannot run unless the store has run before it. */
function regionAfter({ node }: Store): Node | undefined {
  if (isForEach(node)) return node.body;
  if ('params' in node || node.type === 'CatchClause') return node;
  const { parent } = node;
  if (parent.type !== 'VariableDeclaration' && parent.type !== 'ExpressionStatement') return undefined;
  const holder = parent.parent;
  if (holder.type === 'ExportNamedDeclaration') return holder.parent;
  return siblingsOf(parent) || holder.type === 'ForStatement' ? holder : undefined;
}

/** The end of the outermost loop that holds the use and starts after an offset, or else the use's own start. */
function horizonOf(use: Node, after: number): number {
  let horizon = use.start;
  for (let node = use.parent; node.type !== 'Program' && node.end > after; node = node.parent) {
    if (isLoop(node)) horizon = node.end;
    if (node.start < after && node.type !== 'ForStatement') break;
  }
  return horizon;
}

/**
 * The stores whose value a use may see: the last that has surely run, and all that may have run since. Null among
 * them stands for a `var` that has no value yet.
 */
export function reachingStores(use: Node, binding: Binding, file: LintedFile): (Store | null)[] | undefined {
  const stores = storesOf(binding, file);
  if (!stores) return undefined;
  const isDeferred = file.scopes.at(use.start).home !== binding.scope.home;
  const last = stores.findLast((store) => {
    const region = !store.isDeferred && store.at <= use.start && regionAfter(store);
    return region && contains(region, use.start);
  });
  const since = last?.at ?? binding.scope.start;
  const until = isDeferred ? Infinity : horizonOf(use, since);
  const later = stores.filter(
    (store) => store !== last && (store.isDeferred || (since <= store.at && store.at <= until)),
  );
  return [last ?? null, ...later];
}

/** The expression whose value is stored as it is. */
export function storedBy({ id, node }: Pick<Store, 'id' | 'node'>): Node | null | undefined {
  if (node.type === 'VariableDeclarator') return node.id === id ? node.init : undefined;
  return node.type === 'AssignmentExpression' && node.operator === '=' && node.left === id
    ? node.right
    : undefined;
}

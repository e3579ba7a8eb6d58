import { remember } from '../../base/memo.ts';
import type { Binding } from '../../scope/model.ts';
import type { Identifier, Node } from '../../syntax/nodes.ts';
import { patternRootOf } from '../../syntax/patterns.ts';
import { graphOf, rootAt } from '../flow/control-flow.ts';
import type { Block } from '../flow/graph.ts';
import type { LintedFile } from '../linted-file.ts';
import { isSharedOutside } from './shared-variables.ts';

/** An assignment to a variable, or its initial value. */
export interface Store {
  id: Identifier;
  binding: Binding;
  /** The node at whose end the value is stored. */
  step: Node;
}

/** A variable with the steps that store and read it. */
interface Traffic {
  stores: Store[];
  reads: Node[];
}

function storeAt(id: Identifier, binding: Binding): Store | undefined {
  const { parent } = patternRootOf(id);
  if (parent.type === 'VariableDeclarator') return parent.init ? { id, binding, step: id } : undefined;
  if (parent.type === 'AssignmentExpression' && parent.operator === '=') return { id, binding, step: id };
  return parent.type === 'AssignmentExpression' || parent.type === 'UpdateExpression'
    ? { id, binding, step: parent }
    : undefined;
}

function isExported({ declarations, references }: Binding): boolean {
  const statementOf = (node: Node): Node => (node.type === 'VariableDeclarator' ? node.parent : node);
  return (
    declarations.some(
      ({ node, kind }) => kind !== 'param' && statementOf(node).parent.type.startsWith('Export'),
    ) || references.some(({ id }) => id.parent.type === 'ExportSpecifier')
  );
}

/** Undefined unless every read is in the function that declares the variable, so that its paths tell all. */
function trafficOf(binding: Binding, root: Node): Traffic | undefined {
  const stores = binding.declarations.flatMap(
    ({ id, node }) => (node.type === 'VariableDeclarator' && storeAt(id, binding)) || [],
  );
  const reads: Node[] = [];
  for (const { id, scope, isWrite } of binding.references) {
    const store = isWrite ? storeAt(id as Identifier, binding) : undefined;
    const isRead = !isWrite || (store !== undefined && store.step !== id);
    const isOwn = rootAt(id.start, scope) === root;
    if (isRead && !isOwn) return undefined;
    if (isRead) reads.push(id as Node);
    if (store && isOwn) stores.push(store);
  }
  // A variable that is never read is unused as a whole, which is W098.
  return reads.length > 0 && stores.length > 0 ? { stores, reads } : undefined;
}

type Place = readonly [block: Block, index: number];

/** How many variables share one pass over the blocks, each as a bit. */
const WORD_SIZE = 32;

/** Finds where each of some variables is still to be read, going back from the reads along every path. */
function deadAmong(variables: Traffic[], placesOf: Map<Node, Place[]>, predecessors: number[][]): Store[] {
  const dead = new Set<Store>();
  const [touched, readFirst, wantedAfter] = [0, 1, 2].map(() => new Int32Array(predecessors.length)) as [
    Int32Array,
    Int32Array,
    Int32Array,
  ];
  const lastStores: [block: number, bit: number, store: Store][] = [];
  variables.forEach(({ stores, reads }, number) => {
    const bit = 1 << number;
    const byBlock = new Map<number, { index: number; store?: Store }[]>();
    const note = (step: Node, store?: Store): void =>
      placesOf
        .get(step)
        ?.forEach(([block, index]) => remember(byBlock, block.index, () => []).push({ index, store }));
    for (const read of reads) note(read);
    for (const store of stores) note(store.step, store);
    for (const store of stores) if (placesOf.has(store.step)) dead.add(store);
    for (const [block, events] of byBlock) {
      events.sort((a, b) => a.index - b.index);
      touched[block]! |= bit;
      if (!events[0]!.store) readFirst[block]! |= bit;
      events.forEach(
        ({ store }, at) => store && events[at + 1] && !events[at + 1]!.store && dead.delete(store),
      );
      const { store } = events.at(-1)!;
      if (store) lastStores.push([block, bit, store]);
    }
  });

  // Only the edge that repeats a loop leads backward, and so calls for another sweep.
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (let block = predecessors.length - 1; block >= 0; block--) {
      const wanted = readFirst[block]! | (wantedAfter[block]! & ~touched[block]!);
      if (wanted === 0) continue;
      for (const previous of predecessors[block]!) {
        if (previous >= block && wanted & ~wantedAfter[previous]!) isSettled = false;
        wantedAfter[previous]! |= wanted;
      }
    }
  }
  for (const [block, bit, store] of lastStores) if (wantedAfter[block]! & bit) dead.delete(store);
  return [...dead];
}

function deadStoresIn(root: Node, variables: Traffic[]): Store[] {
  const watched = variables.flatMap(({ stores, reads }) => [...reads, ...stores.map(({ step }) => step)]);
  const placesOf = new Map<Node, Place[]>();
  const { blocks } = graphOf(
    root,
    watched.sort((a, b) => a.start - b.start),
  );
  for (const block of blocks)
    block.steps.forEach((step, index) => remember(placesOf, step, () => []).push([block, index]));
  const predecessors = blocks.map(({ previous }) => previous.map(({ index }) => index));
  return variables.flatMap((_, at) =>
    at % WORD_SIZE === 0 ? deadAmong(variables.slice(at, at + WORD_SIZE), placesOf, predecessors) : [],
  );
}

/** The stores whose value no path goes on to read, of the variables that are worth a look. */
export function deadStoresOf(file: LintedFile, isWanted: (binding: Binding) => boolean): Store[] {
  const byRoot = new Map<Node, Traffic[]>();
  for (const binding of file.scopes.bindings) {
    if (!isWanted(binding) || isExported(binding) || isSharedOutside(binding, file)) continue;
    const root = rootAt(binding.declarations[0].id.start, binding.scope);
    const traffic = root.type === 'TSModuleDeclaration' ? undefined : trafficOf(binding, root);
    if (traffic) remember(byRoot, root, () => []).push(traffic);
  }
  return [...byRoot].flatMap(([root, variables]) => deadStoresIn(root, variables));
}

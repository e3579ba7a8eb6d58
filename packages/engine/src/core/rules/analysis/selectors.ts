import type { ESQueryOptions, Selector } from 'esquery';
import { esquery, selectorOf } from '../../base/patterns.ts';
import { FIELDS } from '../../syntax/children.ts';
import type { Node, NodeType } from '../../syntax/nodes.ts';
import type { Tree } from '../../syntax/tree.ts';

let traversal: ESQueryOptions | undefined;

/** How `:has()` and the sibling combinators find a node's children. */
const traversalOptions = (): ESQueryOptions =>
  (traversal ??= {
    visitorKeys: Object.fromEntries(
      Object.entries(FIELDS).map(([type, fields]) => [type, ['decorators', ...fields]]),
    ),
    fallback: (node) => Object.keys(node).filter((key) => key !== 'parent'),
  });

/** The types that a match can have; undefined if it can have any. It saves trying most nodes. */
function typesOf(selector: Selector): string[] | undefined {
  switch (selector.type) {
    case 'identifier':
      return [selector.value];
    case 'compound':
      return selector.selectors.map(typesOf).find(Boolean);
    case 'matches': {
      const each = selector.selectors.map(typesOf);
      return each.includes(undefined) ? undefined : [...new Set(each.flat() as string[])];
    }
    default:
      return 'right' in selector ? typesOf(selector.right) : undefined;
  }
}

/** `{ a }` has two nodes for one word, and the tree lists only the variable. This is the other. */
function twinOf({ parent, start }: Node): Node | undefined {
  const owner = parent.type === 'AssignmentPattern' ? parent.parent : parent;
  const word =
    owner.type === 'Property' && owner.shorthand
      ? owner.key
      : (owner.type === 'ImportSpecifier' && owner.imported) ||
        (owner.type === 'ExportSpecifier' && owner.exported);
  return word && word.start === start ? Object.assign(word, { parent: owner }) : undefined;
}

function isMatch(node: Node, selector: Selector): boolean {
  const ancestors: Node[] = [];
  for (let inner = node; inner.type !== 'Program'; inner = inner.parent) ancestors.push(inner.parent);
  return esquery().matches(node as never, selector, ancestors as never, traversalOptions());
}

/** The nodes that a selector matches. */
export function selectNodes(source: string, { nodes }: Tree): Node[] {
  const selector = selectorOf(source);
  const candidates = typesOf(selector)?.flatMap((type): readonly Node[] => nodes.ofType(type as NodeType));
  return (candidates ?? nodes.all).filter((node) => {
    const twin = node.type === 'Identifier' ? twinOf(node) : undefined;
    return isMatch(node, selector) || (twin !== undefined && isMatch(twin, selector));
  });
}

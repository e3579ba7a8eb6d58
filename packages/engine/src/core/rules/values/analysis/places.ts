// Finds the other mentions of a variable or a property near one of them.
import { lastStartingBy, type Range } from '../../../base/ranges.ts';
import type { Node } from '../../../syntax/nodes.ts';
import { isSamePlace } from '../../analysis/same-code.ts';
import type { LintedFile } from '../../linted-file.ts';

/** A mention that is farther off than this many characters has little to do with the first. */
export const NEAR = 400;

export function rootOfPlace(place: Node): Node {
  while (place.type === 'MemberExpression') place = place.object;
  return place;
}

/** The mention of the place that starts at an offset, if one does. */
function mentionAt(offset: number, place: Node, file: LintedFile): Node | undefined {
  const { all } = file.tree.nodes;
  let node = all[lastStartingBy(all, offset)]!;
  if (
    node.start !== offset ||
    (node.parent.type === 'MemberExpression' && !node.parent.computed && node.parent.property === node)
  )
    return undefined;
  const root = rootOfPlace(place);
  if (root.type === 'Identifier' && file.scopes.bindingOf(root) !== file.scopes.at(offset).lookup(root.name))
    return undefined;
  while (node.end - node.start < place.end - place.start && node.parent.type === 'MemberExpression')
    node = node.parent;
  return isSamePlace(node, place) ? node : undefined;
}

/** The mentions of the place in a short range. Searching the text keeps the usual case, that there is none, quick. */
export function mentionsIn({ start, end }: Range, place: Node, file: LintedFile): Node[] {
  const spelling = file.textOf(place);
  const text = file.text.slice(start, end);
  const mentions: Node[] = [];
  for (let at = text.indexOf(spelling); at !== -1; at = text.indexOf(spelling, at + spelling.length)) {
    const mention = mentionAt(start + at, place, file);
    if (mention) mentions.push(mention);
  }
  return mentions;
}

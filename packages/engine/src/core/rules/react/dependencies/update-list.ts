import type { Edit } from '../../../base/codes.ts';
import { indentationAt } from '../../../source/lines.ts';
import type { Node, NodeOf } from '../../../syntax/nodes.ts';
import { insert, removeItem } from '../../edits.ts';
import type { LintedFile } from '../../linted-file.ts';

/** Adds after the last entry, on lines of their own if that has one. */
function append(last: Node, names: readonly string[], { text, tokens, places }: LintedFile): Edit {
  const { start, end } = places.outer(last);
  const lineEnd = /\r\n?|\n/.exec(text.slice(tokens.previousEnd(start), start))?.[0];
  const gap = lineEnd ? lineEnd + indentationAt(start, text) : ' ';
  return insert(end, names.map((name) => `,${gap}${name}`).join(''));
}

/** Edits that drop some entries and add others, and leave the rest as it is written. */
export function updateList(
  list: NodeOf<'ArrayExpression'>,
  dropped: ReadonlySet<Node>,
  added: readonly string[],
  file: LintedFile,
): Edit[] {
  const entries = list.elements.filter((each) => each !== null);
  const last = entries.findLast((each) => !dropped.has(each));
  if (!last) {
    const end = entries.length > 0 ? list.end - 1 : list.start + 1;
    return [{ start: list.start + 1, end, text: added.join(', ') }];
  }
  const edits = entries
    .filter((each) => dropped.has(each) && each.start < last.start)
    .map((each) => removeItem(each, file));
  const { start, text } = append(last, added, file);
  const end = file.places.outer(entries.at(-1)!).end;
  return text === '' && start === end ? edits : [...edits, { start, end, text }];
}

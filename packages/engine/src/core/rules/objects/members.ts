import { keyOf, propertyNameOf } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** Each use of a property name, placed at the last token that JSHint has read when it counts the use. */
export function* memberUsesOf({ tree, places }: LintedFile): Generator<{ name: string; place: number }> {
  for (const node of tree.nodes.all) {
    const isKey = node.type === 'Property' && node.parent.type === 'ObjectExpression';
    const name = isKey ? keyOf(node) : propertyNameOf(node);
    if (name === undefined) continue;
    yield {
      name,
      place: places.tokenBefore(node.type === 'MemberExpression' ? node.property.end : node.end),
    };
  }
}

export default defineCheck({
  name: 'listed-members',
  codes: {
    W036: {
      message: "The property '{a}' is not in the 'members' directive.",
      why: 'With such a directive, a property that it does not list is taken for a misspelling.',
      example: '/* members size */\nbox.szie = 1;',
    },
  },
  check(file) {
    const { members } = file.settings;
    const [from] = members.values();
    if (from === undefined) return;
    for (const { name, place } of memberUsesOf(file)) {
      if (place >= from && place < (members.get(name) ?? Infinity)) file.report('W036', place, { a: name });
    }
  },
});

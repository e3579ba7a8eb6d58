import { OPENS_COMPONENTS } from '../../base/global-summary.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { callOf, isString, memberOf, propertyNameOf, unwrap, type Node } from '../../syntax/nodes.ts';
import { ListedNames } from '../scripts/listed-names.ts';
import { addOptions } from '../scripts/vue-options.ts';
import { membersOfInterface } from './declared-globals.ts';

/** What is done with the object from which each component inherits. */
function addThrough(holder: Node, names: ListedNames): void {
  while (unwrap(holder.parent) === unwrap(holder)) holder = holder.parent;
  const { parent } = holder;
  const member = memberOf(holder);
  // A computed name nearly always starts with a `$`, and then says so.
  if (member)
    return names.fileOf(member).textOf(member.property).includes('$')
      ? undefined
      : names.add(propertyNameOf(member));
  if (parent.type !== 'CallExpression' || parent.arguments[0] !== holder) return names.add(undefined);
  const [, second] = parent.arguments;
  if (isString(second)) names.add(second.value);
  else if (second) names.addKeys(second);
}

/** What a file adds to each Vue component of its application: by a global property, a mixin or a type. */
export function componentMembersOf(file: LintedFile): string[] {
  const typed = file.source.dialect.typescript ? membersOfInterface('ComponentCustomProperties', file) : [];
  const [mixin] = OPENS_COMPONENTS;
  const added = OPENS_COMPONENTS.filter((mark) => file.text.includes(mark)).flatMap((mark) => {
    const names = new ListedNames([file]);
    for (const member of file.tree.nodes.ofType('MemberExpression')) {
      const text = propertyNameOf(member) && file.textOf(member);
      const given = callOf(member)?.arguments[0];
      if (mark !== mixin && text?.endsWith(mark)) addThrough(member, names);
      else if (mark === mixin && given && /(?:Vue|[aA]pp\b.*)\.mixin$/s.test(text ?? ''))
        addOptions(names, given);
    }
    return names.isOpen ? [mark] : [...names.all];
  });
  return [...typed, ...added];
}

import { remember } from '../../base/memo.ts';
import { isFunction, type Member, type Node } from '../../syntax/nodes.ts';
import { memberNameOf, staticKeyOf } from '../analysis/names.ts';
import { nodesIn } from '../analysis/nodes-in.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineRule } from '../rule.ts';

const isDefinition = (member: Node): boolean =>
  member.type === 'MethodDefinition'
    ? isFunction(member.value) && member.kind !== 'constructor'
    : member.type === 'Property' || (member.type === 'PropertyDefinition' && !member.declare);

const accessOf = (member: Member): string | undefined =>
  'kind' in member && (member.kind === 'get' || member.kind === 'set') ? member.kind : undefined;

const isPair = (a: Member, b: Member): boolean =>
  Boolean(accessOf(a) && accessOf(b)) && accessOf(a) !== accessOf(b);

/** `handle = this.handle.bind(this)` hides the method on purpose. */
const wrapsMethod = (member: Member, name: string, file: LintedFile): boolean =>
  member.type === 'PropertyDefinition' &&
  nodesIn(member, 'ThisExpression', file).some(({ parent }) => memberNameOf(parent) === name) &&
  member.value?.type === 'CallExpression';

/** W075 compares plain keys, and keeps fields and methods apart. */
const isPlainClash = (a: Member, b: Member): boolean => a.type === b.type && !a.computed && !b.computed;

function checkMembers(members: readonly Node[], file: LintedFile<'W306' | 'W307'>): void {
  if (members.every((member) => member.type !== 'PropertyDefinition' && !(member as Member).computed)) return;
  const byName = new Map<string, Member[]>();
  for (const member of members.filter(isDefinition) as Member[]) {
    const name = staticKeyOf(member);
    // A plain `__proto__` sets the prototype, and makes no key.
    if (name === undefined || (name === '__proto__' && !member.computed)) continue;
    const namesakes = remember(byName, `${'static' in member && member.static} ${name}`, () => []);
    const rivals = namesakes.slice(-2).filter((other) => !isPair(member, other));
    namesakes.push(member);
    if (rivals.length === 0 || rivals.some((other) => isPlainClash(member, other))) continue;
    if ([member, ...rivals].some((each) => wrapsMethod(each, name, file))) continue;
    file.report(member.type === 'Property' ? 'W307' : 'W306', member.key, { a: name });
  }
}

export const hiddenClassMember = defineRule({
  group: 'bugs',
  codes: {
    W306: {
      message: "This class already has a member '{a}'.",
      why: 'One hides the other in silence. W075 finds two methods or two fields; this finds one of each, and keys in brackets.',
      example: 'class Box {\n  size = 1;\n  size() {}\n}',
    },
  },
  visit: { ClassBody: (node, file) => checkMembers(node.body, file) },
});

export const duplicateComputedKey = defineRule({
  group: 'bugs',
  codes: {
    W307: {
      message: "This object already has a key '{a}'.",
      why: 'The second replaces the first in silence. W075 finds plain keys; this finds those in brackets.',
      example: "const box = { size: 1, ['size']: 2 };",
    },
  },
  visit: { ObjectExpression: (node, file) => checkMembers(node.properties, file) },
});

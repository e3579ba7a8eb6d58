import type { LintedFile } from '../linted-file.ts';
import { keyOf, type Member, type Node } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';

interface Slot {
  value?: Member;
  get?: Member;
  set?: Member;
}

/** A member that defines something; an overload's signature does not. */
function isDefinition(node: Node): node is Member {
  if (node.type === 'MethodDefinition')
    return node.value.type === 'FunctionExpression' && node.kind !== 'constructor';
  return node.type === 'Property' || (node.type === 'PropertyDefinition' && !node.declare);
}

const accessOf = (member: Member): keyof Slot =>
  'kind' in member && (member.kind === 'get' || member.kind === 'set') ? member.kind : 'value';

function nounFor(member: Member): string {
  if (member.type === 'Property') return 'key';
  const nouns = {
    get: 'getter method',
    set: 'setter method',
    value: member.type === 'MethodDefinition' ? 'class method' : 'class field',
  };
  return (member.static ? 'static ' : '') + nouns[accessOf(member)];
}

/** JSHint compares numbers by their spelling, so to it `1` and `1.0` are two keys. */
function nameOf(member: Member, file: LintedFile): string | undefined {
  const { key, computed } = member;
  const isNumber = key.type === 'Literal' && typeof key.value === 'number';
  return isNumber && !computed && !file.options.modern ? file.textOf(key) : keyOf(member);
}

/** Most objects have only plain names, each once, and need no closer look. */
function hasDistinctNames(members: readonly Node[]): boolean {
  const names = new Set<string>();
  for (let index = 0; index < members.length; index++) {
    const member = members[index]!;
    if (member.type !== 'Property' || member.kind === 'set' || member.key.type !== 'Identifier') return false;
    names.add(member.key.name);
  }
  return names.size === members.length;
}

function checkMembers(members: readonly Node[], file: LintedFile<'W075' | 'W078'>): void {
  const slots = new Map<string, Slot>();
  for (const member of members) {
    if (!isDefinition(member)) continue;
    const name = nameOf(member, file);
    if (name === undefined) continue;
    // A field lives on the instance, so it may share a name with a method that it binds.
    const id = member.type === 'Property' ? name : `${member.static} ${member.type} ${name}`;
    const access = accessOf(member);
    const slot = slots.get(id) ?? {};
    slots.set(id, slot);
    const isTaken = access === 'value' ? (slot.value ?? slot.get ?? slot.set) : (slot.value ?? slot[access]);
    if (isTaken && name !== '__proto__') {
      const isShorthand = member.type === 'Property' && member.shorthand;
      file.report('W075', isShorthand ? member.key : file.places.tokenAfter(member.key.end), {
        a: nounFor(member),
        b: name,
        rule: member.type === 'Property' ? undefined : 'no-dupe-class-members',
        range: member.key,
      });
    }
    slot[access] = member;
  }
  if (file.options.edition < 5) return;
  for (const { get, set } of slots.values()) {
    if (set && !get && !('static' in set && set.static)) file.report('W078', set.key, { detail: keyOf(set) });
  }
}

export default defineRule({
  codes: {
    W075: {
      rule: 'no-dupe-keys',
      message: "The {a} '{b}' is defined twice.",
      why: 'The second replaces the first in silence.',
      example: 'var box = { size: 1, size: 2 };',
    },
    W078: {
      rule: 'accessor-pairs',
      message: "'{detail}' has a setter but no getter.",
      why: 'Reading it gives `undefined`, whatever was assigned.',
      example: 'var box = { set size(value) {} };',
    },
  },
  visit: {
    ClassBody: (node, file) => checkMembers(node.body, file),
    ObjectExpression({ properties }, file) {
      if (properties.length > 0 && !hasDistinctNames(properties)) checkMembers(properties, file);
    },
  },
});

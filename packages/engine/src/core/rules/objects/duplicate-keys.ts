import { keyOf, type Member, type Node } from '../../syntax/nodes.ts';
import { duplicateComputedKey, hiddenClassMember } from '../classes/duplicate-member.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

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
    if (member.type !== 'Property' || member.key.type !== 'Identifier') return false;
    names.add(member.key.name);
  }
  return names.size === members.length;
}

/** Sorts the members by what they define, and tells of each one that finds its place taken. */
function slotsOf(
  members: readonly Node[],
  file: LintedFile,
  onTaken?: (member: Member, name: string) => void,
): Slot[] {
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
    if (isTaken && name !== '__proto__') onTaken?.(member, name);
    slot[access] = member;
  }
  return [...slots.values()];
}

function checkMembers(members: readonly Node[], file: LintedFile<'W075'>): void {
  slotsOf(members, file, (member, name) => {
    const isShorthand = member.type === 'Property' && member.shorthand;
    const place = isShorthand ? member.key : file.places.tokenAfter(member.key.end);
    file.report('W075', place, { a: nounFor(member), b: name, range: member.key });
  });
}

function checkSetters(members: readonly Node[], file: LintedFile<'W078'>): void {
  if (!members.some((member) => 'kind' in member && member.kind === 'set')) return;
  for (const { get, set } of slotsOf(members, file))
    if (set && !get && !('static' in set && set.static)) file.report('W078', set.key, { detail: keyOf(set) });
}

const W075 = {
  message: "The {a} '{b}' is defined twice.",
  why: 'The second replaces the first in silence.',
  example: 'var box = { size: 1, size: 2 };',
};

export const noDupeKeys = defineCheck({
  name: 'no-dupe-keys',
  parts: [duplicateComputedKey],
  codes: { W075 },
  visit: {
    ObjectExpression({ properties }, file) {
      if (properties.length > 1 && !hasDistinctNames(properties)) checkMembers(properties, file);
    },
  },
});

export const noDupeClassMembers = defineCheck({
  name: 'no-dupe-class-members',
  parts: [hiddenClassMember],
  codes: { W075: { ...W075, example: '/* jshint esversion: 6 */\nclass Box { size() {} size() {} }' } },
  visit: { ClassBody: (node, file) => checkMembers(node.body, file) },
});

export const accessorPairs = defineCheck({
  name: 'accessor-pairs',
  differs: true,
  group: 'taste',
  appliesTo: ({ edition }) => edition >= 5,
  codes: {
    W078: {
      message: "'{detail}' has a setter but no getter.",
      why: 'Reading it gives `undefined`, whatever was assigned.',
      example: 'var box = { set size(value) {} };',
    },
  },
  visit: {
    ClassBody: (node, file) => checkSetters(node.body, file),
    ObjectExpression: (node, file) => checkSetters(node.properties, file),
  },
});

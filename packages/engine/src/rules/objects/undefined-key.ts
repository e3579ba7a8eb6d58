import type { LintedFile } from '../../lint/linted-file.ts';

import { nearestName } from '../../options/nearest-name.ts';
import type { Binding, Reference } from '../../scope/model.ts';
import {
  isFunction,
  isUnary,
  keyOf,
  propertyNameOf,
  unwrap,
  type Node,
  type NodeOf,
} from '../../syntax/nodes.ts';
import { isAssigned, patternRootOf } from '../../syntax/patterns.ts';
import { defineRule } from '../rule.ts';
import { soleValueOf } from '../variables/sole-value.ts';

const MOST_KEYS_COMPARED = 200;

interface Usage {
  keys: Set<string>;
  reads: { name: string; place: Node }[];
}

/** The literal's values by key, unless something in it can add keys or answer for any key. */
function entriesOf(
  { properties }: NodeOf<'ObjectExpression'>,
  file: LintedFile,
): Map<string, Node> | undefined {
  const entries = new Map<string, Node>();
  for (const property of properties) {
    const key = property.type === 'Property' ? keyOf(property) : undefined;
    if (property.type !== 'Property' || key === undefined || key === '__proto__') return undefined;
    if (property.kind !== 'init' && !isFreeOfThis(property.value, file)) return undefined;
    entries.set(key, property.value);
  }
  return entries;
}

function isFreeOfThis(value: Node | undefined, file: LintedFile): boolean {
  if (!value || !isFunction(value)) return false;
  return value.type === 'ArrowFunctionExpression' || !/\b(?:this|super|eval)\b/.test(file.textOf(value));
}

/** Notes one use of the object. False where the use lets it escape, or gives it keys that are not known. */
function noteUse(
  { id, isInType }: Reference,
  usage: Usage,
  entries: Map<string, Node>,
  file: LintedFile,
): boolean {
  const { parent } = id;
  if (isInType || isUnary(parent, 'typeof') || parent.type === 'SpreadElement') return true;
  if (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern') {
    for (const property of parent.id.properties) {
      const name =
        property.type === 'Property' && property.value.type !== 'AssignmentPattern'
          ? keyOf(property)
          : undefined;
      if (name !== undefined) usage.reads.push({ name, place: property });
    }
    return true;
  }
  if (parent.type === 'BinaryExpression' || parent.type === 'ForInStatement') return true;
  if (parent.type !== 'MemberExpression' || parent.object !== id) return false;

  const { property } = parent;
  const name = propertyNameOf(parent) ?? (property.type === 'Literal' ? String(property.value) : undefined);
  const user = parent.parent;
  if (isAssigned(patternRootOf(parent))) {
    // What is stored under the key is no longer known, so calling it could do anything.
    entries.delete(name ?? '');
    return name !== undefined && name !== '__proto__' && Boolean(usage.keys.add(name));
  }
  if (name !== undefined && !isUnary(user, 'delete') && !isUnary(user, 'typeof'))
    usage.reads.push({ name, place: property });
  const isCalled =
    (user.type === 'CallExpression' && user.callee === parent) || user.type === 'TaggedTemplateExpression';
  if (!isCalled || name === 'hasOwnProperty') return true;
  // A call hands the object over as `this`.
  return (
    name !== undefined &&
    (usage.keys.has(name) ? isFreeOfThis(entries.get(name), file) : !(name in Object.prototype))
  );
}

function isOpenToOtherFiles({ name, declarations: [{ node }] }: Binding, file: LintedFile): boolean {
  return node.parent.parent.type === 'ExportNamedDeclaration' || file.globals.exported.has(name);
}

function checkObject(binding: Binding, literal: NodeOf<'ObjectExpression'>, file: LintedFile<'W202'>): void {
  const entries = entriesOf(literal, file);
  if (!entries || isOpenToOtherFiles(binding, file)) return;
  const usage: Usage = { keys: new Set(entries.keys()), reads: [] };
  // Writes go first, since a read may run after a write that stands below it.
  const isWrite = ({ id }: Reference): boolean => isAssigned(patternRootOf(id.parent));
  const uses = [...binding.references.filter(isWrite), ...binding.references.filter((use) => !isWrite(use))];
  if (!uses.every((use) => noteUse(use, usage, entries, file))) return;
  for (const { name, place } of usage.reads) {
    if (usage.keys.has(name) || name in Object.prototype) continue;
    const nearest = usage.keys.size <= MOST_KEYS_COMPARED ? nearestName(name, usage.keys) : undefined;
    file.report('W202', place, {
      a: name,
      b: binding.name,
      detail: nearest ? `; did you mean '${nearest}'?` : '.',
    });
  }
}

export default defineRule({
  codes: {
    W202: {
      message: "'{b}' never gets the key '{a}'{detail}",
      why: 'Reading it gives `undefined` in silence. Reported only for an object literal that stays within the file.',
      example:
        '/* jshint undefkey: true */\nfunction area() {\n  var box = { width: 2 };\n  return box.widht;\n}',
    },
  },
  enabled: (options) => options.undefkey,
  check(file) {
    for (const binding of file.scopes.bindings) {
      const value = soleValueOf(binding, file);
      const literal = value && unwrap(value);
      if (literal?.type === 'ObjectExpression') checkObject(binding, literal, file);
    }
  },
});

import {
  isFunction,
  isString,
  keyOf,
  memberOf,
  propertyNameOf,
  type Node,
  type NodeOf,
} from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { assignmentTo } from './assignment.ts';
import { findGlobalObjects, runOf } from './global-object.ts';

/** A global as a property of the global object. */
export interface Mention {
  name: string;
  /** The name as it is written. */
  node: Node;
  /** The assignment or the call that sets it. */
  setter?: Node;
}

const COPIES_PROPERTIES = new Set(['assign', 'extend', 'defineProperties']);

function keysOf(object: Node, setter?: Node): Mention[] {
  if (object.type !== 'ObjectExpression' && object.type !== 'ObjectPattern') return [];
  return object.properties.flatMap((property) => {
    const name = property.type === 'Property' ? keyOf(property) : undefined;
    return name === undefined ? [] : { name, node: property, setter };
  });
}

/** Analytics snippets are given the name that they define: `(function (w, name) { w[name] = … })(window, 'ga')`. */
function nameGivenFor(
  { computed, property }: NodeOf<'MemberExpression'>,
  { scopes }: LintedFile,
): string | undefined {
  const binding = computed && property.type === 'Identifier' ? scopes.bindingOf(property) : undefined;
  const { id, node } = binding?.declarations[0] ?? {};
  const given =
    node && isFunction(node) ? runOf(node)?.given[(node.params as Node[]).indexOf(id!)] : undefined;
  return isString(given) ? given.value : undefined;
}

function mentionsThrough(object: Node, file: LintedFile): Mention[] {
  const { parent } = object;
  const member = memberOf(object);
  if (member) {
    const name = propertyNameOf(member) ?? nameGivenFor(member, file);
    return name === undefined ? [] : [{ name, node: member.property, setter: assignmentTo(member) }];
  }
  if (parent.type === 'VariableDeclarator') return keysOf(parent.id);
  if (parent.type !== 'CallExpression' || parent.arguments[0] !== object) return [];
  const method = propertyNameOf(parent.callee) ?? '';
  const [, key] = parent.arguments;
  if (method === 'defineProperty' && isString(key)) return [{ name: key.value, node: key, setter: parent }];
  return COPIES_PROPERTIES.has(method) ? parent.arguments.flatMap((source) => keysOf(source, parent)) : [];
}

/** Each `window.name`, whatever stands for `window`, in source order. */
export const mentionsOf = perFile((file: LintedFile): Mention[] =>
  [...findGlobalObjects(file)]
    .flatMap((object) => mentionsThrough(object, file))
    .sort((a, b) => a.node.start - b.node.start),
);

import { editionGlobals, environmentGlobals } from '../../options/environments.ts';
import { isNamed, type Node } from '../../syntax/nodes.ts';
import { isAssigned, patternRootOf } from '../../syntax/patterns.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { earlierBinding } from '../variables/earlier-binding.ts';

/** JSHint guards ES3's constructors, typed arrays, the first of `Intl`, and Mozilla's iterators. `modern` guards all. */
function isGuarded(name: string, isModern: boolean): boolean {
  if (isModern && editionGlobals(Infinity).has(name)) return true;
  if (editionGlobals(3).has(name)) return /^[A-Z]/.test(name) && name !== 'Math' && name !== 'NaN';
  if (environmentGlobals('typed', false).has(name)) return name !== 'ArrayBufferView';
  return /^(?:Intl|Collator|(?:DateTime|Number)Format|Iterator|StopIteration)$/.test(name);
}

const isPrototypeOfName = (node: Node): boolean =>
  node.type === 'MemberExpression' &&
  !node.computed &&
  node.object.type === 'Identifier' &&
  isNamed(node.property, 'prototype');

function checkTarget(target: Node, file: LintedFile<'W121'>): void {
  let member = target;
  while (
    !isPrototypeOfName(member) &&
    (member.type === 'MemberExpression' || member.type === 'CallExpression')
  ) {
    member = member.type === 'MemberExpression' ? member.object : member.callee;
  }
  if (member.type !== 'MemberExpression' || member.object.type !== 'Identifier') return;
  const { name, start } = member.object;
  const isNative = isGuarded(name, file.options.modern);
  if (isNative && !file.globals.isRemoved(name) && !earlierBinding(name, start, file.scopes.at(start)))
    file.report('W121', file.places.pivot(target), { a: name, range: target });
}

export default defineCheck({
  name: 'no-extend-native',
  differs: true,
  option: 'freeze',
  codes: {
    W121: {
      message: "Do not change the prototype of the built-in '{a}'.",
      why: 'The change reaches every script on the page, and may collide with a later standard.',
      example: '/* jshint freeze: true */\nArray.prototype.last = function () {};',
    },
  },
  visit: {
    MemberExpression(node, file) {
      if (isAssigned(patternRootOf(node))) checkTarget(node, file);
    },
  },
});

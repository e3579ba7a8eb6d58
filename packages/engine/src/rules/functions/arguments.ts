import type { LintedFile } from '../../lint/linted-file.ts';
import { isNamed, type Node } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';

function checkTarget(target: Node, operation: Node, file: LintedFile<'W143'>): void {
  const object = target.type === 'MemberExpression' ? target.object : target;
  if (isNamed(object, 'arguments') && !file.isStrictAt(target.start))
    file.report('W143', file.places.pivot(operation));
}

export default defineRule({
  codes: {
    W059: {
      message: "Avoid 'arguments.{a}'; give the function a name.",
      why: 'It slows the function down, and strict code forbids it.',
      example: '/* jshint noarg: true */\nfunction again() { return arguments.callee; }',
    },
    E008: {
      message: "Strict code cannot use 'arguments.{detail}'.",
      why: 'It throws a TypeError.',
      example: "function again() {\n  'use strict';\n  return arguments.callee;\n}",
    },
    W143: {
      message: "Do not assign to 'arguments'; it also changes the named parameters.",
      why: 'Outside strict code the two are tied together, and inside it they are not.',
      example: 'function reset(count) { arguments[0] = 0; }',
    },
  },
  visit: {
    AssignmentExpression: (node, file) => checkTarget(node.left, node, file),
    UpdateExpression: (node, file) => checkTarget(node.argument, node, file),
    MemberExpression({ object, property, computed, end }, file) {
      if (computed || !isNamed(object, 'arguments') || property.type !== 'Identifier') return;
      const { name } = property;
      if (name !== 'callee' && name !== 'caller') return;
      if (file.options.noarg) file.report('W059', object, { a: name });
      else if (file.isStrictAt(object.start))
        file.report('E008', file.places.tokenAfter(end), { detail: name });
    },
  },
});

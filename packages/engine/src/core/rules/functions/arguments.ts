import { memberOf, propertyNameOf, type Node } from '../../syntax/nodes.ts';
import { isAssigned } from '../../syntax/patterns.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function checkCaller(id: Node, file: LintedFile<'W059' | 'E008'>): void {
  const member = memberOf(id);
  const name = member && !member.computed ? propertyNameOf(member) : undefined;
  if (name !== 'callee' && name !== 'caller') return;
  if (file.options.noarg || !file.isStrictAt(id.start))
    file.report('W059', id, { a: name, range: id.parent });
  else file.report('E008', file.places.tokenAfter(id.parent.end), { detail: name, range: id.parent });
}

export const noCaller = defineCheck({
  name: 'no-caller',
  codes: {
    W059: {
      option: 'noarg',
      message: "Avoid 'arguments.{a}'; give the function a name.",
      why: 'It slows the function down, and strict code forbids it.',
      example: '/* jshint noarg: true */\nfunction again() { return arguments.callee; }',
    },
    E008: {
      message: "Strict code cannot use 'arguments.{detail}'.",
      why: 'It throws a TypeError.',
      example: "function again() {\n  'use strict';\n  return arguments.callee;\n}",
      echoesParser: true,
    },
  },
  names: { arguments: checkCaller },
});

export const noArgumentsAssign = defineCheck({
  name: 'no-arguments-assign',
  group: 'taste',
  codes: {
    W143: {
      message: "Do not assign to 'arguments'; it also changes the named parameters.",
      why: 'Outside strict code the two are tied together, and inside it they are not.',
      example: 'function reset(count) { arguments[0] = 0; }',
    },
  },
  names: {
    arguments(id, file) {
      const target = memberOf(id) ?? id;
      if (isAssigned(target) && !file.isStrictAt(id.start))
        file.report('W143', file.places.pivot(target.parent), { range: target });
    },
  },
});

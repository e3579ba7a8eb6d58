import { kindOf } from '../../scope/model.ts';
import { isFunction, isLoopHead, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { isGlobal } from '../analysis/globals.ts';
import { idioms, inPresets, type Idioms } from '../check-options.ts';
import { enclosingLoop } from '../functions/enclosing-loop.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

function reportUndefined(target: Node, init: Node, file: LintedFile<'W080'>): void {
  const last = file.tokens.previous(target.end);
  file.report('W080', last, { a: file.tokens.textAt(last), range: { start: last, end: init.end } });
}

/** The `b` of `var a = b = 1`, unless it is known to be declared. */
function leakIn(
  init: Node,
  isVar: boolean,
  file: LintedFile<string, Idioms>,
): (Node & { name: string }) | undefined {
  if (init.type !== 'AssignmentExpression' || init.operator !== '=' || init.left.type !== 'Identifier')
    return undefined;
  if (file.places.isGrouped(init) || file.places.isGrouped(init.left)) return undefined;
  if (file.own.allowIdioms && init.left.name === 'exports') return undefined;
  const binding = file.scopes.bindingOf(init.left);
  const isOwnParam =
    binding && kindOf(binding) === 'param' && binding.scope === file.scopes.at(init.start).home;
  return (file.options.modern ? binding : isVar && isOwnParam) ? undefined : init.left;
}

const isTyped = (id: Node, init: Node, file: LintedFile): boolean =>
  ('typeAnnotation' in id && id.typeAnnotation !== undefined) ||
  (file.options.modern && file.places.isGrouped(init));

export const noUndefInit = defineCheck({
  name: 'no-undef-init',
  group: 'taste',
  codes: {
    W080: {
      message: "'{a}' starts as undefined anyway; drop the initial value.",
      why: 'It says nothing that the declaration does not.',
      example: 'var total = undefined;',
    },
  },
  names: {
    undefined(init, file) {
      const { parent } = init;
      if (parent.type === 'AssignmentPattern' && parent.right === init) {
        if (!isFunction(parent.parent) && !file.options.modern) reportUndefined(parent.left, init, file);
      } else if (parent.type === 'VariableDeclarator' && parent.init === init) {
        const { kind } = parent.parent as NodeOf<'VariableDeclaration'>;
        // In a loop, the value resets a `var`. With a type, it tells the compiler that the variable is assigned.
        const isNeedless = kind === 'var' ? !enclosingLoop(parent.parent) : kind === 'let';
        if (isNeedless && !isTyped(parent.id, init, file)) reportUndefined(parent.id, init, file);
      }
    },
  },
  whenNamed: {
    names: {
      undefined(init, file) {
        const { parent } = init;
        if (
          parent.type !== 'VariableDeclarator' ||
          parent.init !== init ||
          !isGlobal(init, 'undefined', file)
        )
          return;
        const { kind } = parent.parent as NodeOf<'VariableDeclaration'>;
        const a = file.textOf(parent.id).replace(/:[^]*/, '');
        if (kind === 'var' || kind === 'let') file.report('W080', parent, { a });
      },
    },
  },
});

export const noMultiAssign = defineCheck({
  name: 'no-multi-assign',
  differs: true,
  options: idioms('`var a = exports = …`', inPresets),
  codes: {
    W120: {
      message: "This declares only the first name; declare '{a}' on its own.",
      why: 'In `var a = b = 0`, `b` becomes a global unless it is declared elsewhere.',
      example: 'var low = high = 0;',
    },
  },
  visit: {
    VariableDeclaration(node, file) {
      const isVar = node.kind === 'var';
      for (const { init } of node.declarations) {
        const leak = init && (isVar || !isLoopHead(node)) ? leakIn(init, isVar, file) : undefined;
        if (leak) file.report('W120', leak, { a: leak.name });
      }
    },
  },
});

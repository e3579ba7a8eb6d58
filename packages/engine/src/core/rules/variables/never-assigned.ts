import { kindOf, type Binding } from '../../scope/model.ts';
import { isForEach, isLoopHead, isTypeWrapper, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { jsxFrameworkOf } from '../analysis/frameworks.ts';
import { isAssignedOutside, unlessUsedElsewhere } from '../analysis/shared-variables.ts';
import { idioms } from '../check-options.ts';
import { isCommonJs } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isAmbient } from './ambient.ts';

/** Does the declaration leave the variable without a value? */
function isBare(node: Node): boolean {
  return (
    node.type === 'VariableDeclarator' &&
    !node.init &&
    !(isLoopHead(node.parent) && isForEach(node.parent.parent))
  );
}

/** `let name!: Type` and `var undef` say so, and any other script on the page can set a script's top-level `var`. */
function isMeant({ definite }: NodeOf<'VariableDeclarator'>, binding: Binding, file: LintedFile): boolean {
  if (definite || /^_*undef/i.test(binding.name)) return true;
  return binding.scope.kind === 'program' && kindOf(binding) === 'var' && !file.isModule && !isCommonJs(file);
}

/** Solid's compiler turns `ref={box}` into an assignment. */
function isSolidRef(holder: Node, file: LintedFile): boolean {
  while (isTypeWrapper(holder)) holder = holder.parent;
  const { parent } = holder;
  return parent?.type === 'JSXAttribute' && parent.name.name === 'ref' && jsxFrameworkOf(file) === 'solid';
}

export default defineCheck({
  name: 'no-unassigned-vars',
  group: 'bugs',
  options: idioms('`let name!: Type`, `var undef` and a top-level `var` of a script'),
  codes: {
    W340: {
      message: "'{a}' is read, but never gets a value.",
      why: 'It is always `undefined`; the assignment is missing, or goes to another name.',
      example: 'function show() {\n  let total;\n  print(total);\n}',
    },
  },
  visit: {
    VariableDeclarator(node, file) {
      const { id } = node;
      if (node.init || id.type !== 'Identifier') return;
      const binding = file.scopes.bindingOf(id);
      if (!binding?.references.length || binding.references.some(({ isWrite }) => isWrite)) return;
      if (!binding.declarations.every(({ node: each }) => isBare(each)) || isAssignedOutside(binding, file))
        return;
      if (binding.references.some(({ id: use }) => isSolidRef(use.parent, file))) return;
      if (file.own.allowIdioms && isMeant(node, binding, file)) return;
      if (!isAmbient(binding.declarations[0], file))
        file.report('W340', node, { a: id.name, question: unlessUsedElsewhere(binding, file) });
    },
  },
});

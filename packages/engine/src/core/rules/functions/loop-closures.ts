import { kindOf, type Reference } from '../../scope/model.ts';
import { isLoopHead, propertyNameOf, type FunctionNode, type Loop } from '../../syntax/nodes.ts';
import { idioms, type Idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { earlierBinding } from '../variables/earlier-binding.ts';
import { capturedBy, changesIn } from './captures.ts';
import { enclosingLoop } from './enclosing-loop.ts';

/** Methods that are done with their callback when they return. */
const SYNCHRONOUS =
  /^(?:every|filter|find|findIndex|findLast|findLastIndex|flatMap|forEach|map|reduce|reduceRight|replace|replaceAll|some|sort|toSorted)$/;

const DEFERRING =
  /^(?:addEventListener|nextTick|on|once|push|requestAnimationFrame|set(?:Immediate|Interval|Timeout)|then)$/;

/** To JSHint, all but constants and read-only globals may change. */
function mightChange({ id }: Reference, node: FunctionNode, file: LintedFile): boolean {
  const binding = earlierBinding(id.name, node.start, file.scopes.at(node.start));
  return binding ? kindOf(binding) !== 'const' : file.globals.isWritable(id.name, node.end) !== false;
}

function isDoneWithinRound(node: FunctionNode): boolean {
  const { parent } = node;
  if (node.async || node.generator || parent.type !== 'CallExpression') return false;
  return parent.callee === node || SYNCHRONOUS.test(propertyNameOf(parent.callee) ?? '');
}

/** Is the function kept for later: stored, or handed to something that is known to call back in its own time? */
function outlivesRound({ parent }: FunctionNode): boolean {
  if (parent.type !== 'CallExpression')
    return /^(?:AssignmentExpression|JSXExpressionContainer)$/.test(parent.type);
  const { callee } = parent;
  return DEFERRING.test(callee.type === 'Identifier' ? callee.name : (propertyNameOf(callee) ?? ''));
}

/** Is it a `var` in the head of the loop? */
const countsRounds = (loop: Loop, { binding }: Reference): boolean =>
  binding?.declarations.some(({ node }) => node.parent.parent === loop && isLoopHead(node.parent)) ?? false;

function placeOf(node: FunctionNode, { places, text }: LintedFile): number {
  const opening = places.parameterList(node);
  if (node.type !== 'ArrowFunctionExpression') return places.tokenBefore(opening);
  return text[opening] === '(' ? opening : places.arrow(node);
}

function checkFunction(node: FunctionNode, file: LintedFile<'W083', Idioms>): void {
  const innermost = enclosingLoop(node);
  if (innermost) checkCaptures(node, innermost, file);
}

function checkCaptures(node: FunctionNode, innermost: Loop, file: LintedFile<'W083', Idioms>): void {
  const loops: Loop[] = [];
  for (let loop: Loop | undefined = innermost; loop; loop = enclosingLoop(loop)) loops.push(loop);
  const { modern } = file.options;
  if (modern ? isDoneWithinRound(node) : node.type === 'FunctionDeclaration') return;
  const isSureOnly = file.own.allowIdioms;
  if (isSureOnly && !outlivesRound(node)) return;
  const risky = capturedBy(node, file).filter((reference) =>
    modern
      ? loops.some(
          (loop) => changesIn(loop, reference, file) && (!isSureOnly || countsRounds(loop, reference)),
        )
      : mightChange(reference, node, file),
  );
  const names = new Set(risky.map(({ id }) => id.name));
  if (names.size > 0) file.report('W083', placeOf(node, file), { a: [...names].join(', '), range: node });
}

export default defineCheck({
  name: 'no-loop-func',
  differs: true,
  option: 'loopfunc',
  options: idioms('a callback that may run at once'),
  codes: {
    W083: {
      message:
        'This function is made in a loop and uses variables that may have changed by the time it runs: {a}.',
      why: 'Every round shares those variables, so each function sees their last values. `loopfunc` allows it.',
      example: 'for (var page = 0; page < 3; page++) {\n  tasks.push(function () { return page; });\n}',
    },
  },
  visit: {
    ArrowFunctionExpression: checkFunction,
    FunctionDeclaration: checkFunction,
    FunctionExpression: checkFunction,
  },
});

import { isFunction, isLoop, isNamed, unwrap, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { supersede } from '../analysis/overlaps.ts';
import { choice, idioms, positional, type Idioms } from '../check-options.ts';
import assignmentInChoice from '../conditions/assignment-in-choice.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

/** The assignments that JSHint looks for; `modern` looks for all. */
const SUSPECT = new Set(['=', '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=']);

/** Does it fetch a value and test it in one go, as `while (row = rows.pop())` does? */
function fetchesAndTests(
  { operator, left, right, parent }: NodeOf<'AssignmentExpression'>,
  file: LintedFile,
): boolean {
  let value = unwrap(right);
  while (value.type === 'LogicalExpression') value = unwrap(value.left);
  if (operator !== '=') return true;
  if (value.type === 'Literal' || isNamed(value, 'undefined')) return false;
  if (isLoop(parent) || value.type === 'AwaitExpression' || value.type === 'CallExpression') return true;
  // A variable that is declared without a value is waiting for this one.
  const declared = left.type === 'Identifier' ? file.scopes.bindingOf(left)?.declarations[0].node : undefined;
  return value.type !== 'Identifier' && declared?.type === 'VariableDeclarator' && !declared.init;
}

function checkCondition(
  { test }: { test: Node | null },
  file: LintedFile<'W084', Idioms & { style: string }>,
): void {
  if (file.own.style === 'always') return;
  const node =
    test?.type === 'SequenceExpression' && !file.places.isGrouped(test) ? test.expressions.at(-1) : test;
  if (node?.type !== 'AssignmentExpression' || file.places.isGrouped(node)) return;
  if (!file.isOnAt('W084', node.end - 1)) return;
  if (file.own.allowIdioms && fetchesAndTests(node, file)) return;
  if (SUSPECT.has(node.operator) || file.options.modern)
    file.report('W084', file.places.pivot(node), { range: node });
}

function isInTest(node: Node): boolean {
  for (; node.type !== 'Program' && !isFunction(node); node = node.parent)
    if ('test' in node.parent && node.parent.test === node) return node.parent.type !== 'SwitchCase';
  return false;
}

function checkResult({ argument }: { argument: Node | null }, file: LintedFile<'W093'>): void {
  if (argument?.type !== 'AssignmentExpression' || argument.operator !== '=') return;
  if (!file.places.isGrouped(argument)) file.report('W093', file.places.pivot(argument), { range: argument });
}

/** The `return`, or the arrow function without braces, whose result holds the node. */
function returnerOf(node: Node): Node | undefined {
  while (!/Statement$|(?:Function|Class)Expression$|^Program$/.test(node.parent.type)) node = node.parent;
  const { parent } = node;
  const isResult =
    parent.type === 'ArrowFunctionExpression' ? parent.body === node : parent.type === 'ReturnStatement';
  return isResult ? parent : undefined;
}

/** Those of a call count too. */
const isInParentheses = ({ start, end }: Node, { text, tokens }: LintedFile): boolean =>
  text[tokens.previous(start)] === '(' && text[tokens.next(end)] === ')';

export const noCondAssign = defineCheck({
  name: 'no-cond-assign',
  option: 'boss',
  options: {
    ...idioms('`while (row = next())`'),
    style: positional(
      choice(
        '"always" reports one in parentheses, or deeper in the test, too.',
        ['except-parens', 'always'],
        'except-parens',
      ),
    ),
  },
  parts: [assignmentInChoice],
  codes: {
    W084: {
      message: "This condition assigns; compare with '===', or add parentheses if it is meant.",
      why: '`=` for `===` overwrites the variable, and the test then depends on the new value. `boss` allows it.',
      example: 'if (state = 1) { start(); }',
    },
  },
  visit: {
    DoWhileStatement: checkCondition,
    ForStatement: checkCondition,
    IfStatement: checkCondition,
    WhileStatement: checkCondition,
    SwitchStatement: (node, file) => file.isNamed || checkCondition({ test: node.discriminant }, file),
    AssignmentExpression(node, file) {
      if (file.own.style !== 'always' || !isInTest(node)) return;
      supersede(file, node, 'W319');
      file.report('W084', node);
    },
  },
});

export const noReturnAssign = defineCheck({
  name: 'no-return-assign',
  group: 'taste',
  option: 'boss',
  options: {
    style: positional(
      choice('"always" reports one in parentheses too.', ['except-parens', 'always'], 'except-parens'),
    ),
  },
  codes: {
    W093: {
      message: "This result is an assignment; compare with '===', or add parentheses if it is meant.",
      why: '`=` for `===` overwrites the variable and returns the new value. `boss` allows it.',
      example: 'function isOn() { return state = 1; }',
    },
  },
  visit: { ReturnStatement: checkResult, YieldExpression: checkResult },
  whenNamed: {
    visit: {
      AssignmentExpression(node, file) {
        const place = returnerOf(node);
        if (place && (file.own.style === 'always' || !isInParentheses(node, file)))
          file.report('W093', place);
      },
    },
  },
});

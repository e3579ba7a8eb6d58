import type { CodeText } from '../../base/codes.ts';
import { callOf, unwrap, type Node, type NodeOf } from '../../syntax/nodes.ts';
import { invocationOf } from '../analysis/globals.ts';
import { idioms, inRecommended, unlessNamed, type Idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { looksLikeFunction } from './function-like.ts';

export const hasArgumentList = (node: NodeOf<'NewExpression'>, { places }: LintedFile): boolean =>
  places.outer(node.typeArguments ?? node.callee).end < node.end;

/** The `new` of a built-in. JSHint goes by the name alone. */
function constructionBy(id: Node, file: LintedFile): NodeOf<'NewExpression'> | undefined {
  const node = invocationOf(id);
  const isHidden = file.options.modern && id.type === 'Identifier' && file.scopes.bindingOf(id);
  return node?.type === 'NewExpression' && !isHidden ? node : undefined;
}

export const notForNew = (example: string): CodeText => ({
  message: "Do not use 'new' with '{a}'.",
  why: 'It throws, or makes a wrapper object that is always truthy and equal to no other.',
  example,
});

export function reportNew(id: Node, file: LintedFile<'W053'>): void {
  const range = constructionBy(id, file);
  if (range)
    file.report('W053', file.places.tokenBefore(file.places.lastToken(id)), { a: file.textOf(id), range });
}

function checkEmptyCall(code: 'W009' | 'W010', id: Node, file: LintedFile<'W009' | 'W010'>): void {
  const node = constructionBy(id, file) ?? (code === 'W010' ? callOf(id) : undefined);
  if (!node || node.arguments.length > 0 || node.typeArguments || file.places.isGrouped(node.callee)) return;
  if (node.type === 'CallExpression' || hasArgumentList(node, file))
    file.report(code, file.tokens.next(node.callee.end), { range: node });
}

export const noArrayConstructor = defineCheck({
  name: 'no-array-constructor',
  group: 'taste',
  codes: {
    W009: {
      message: "Write [] in place of 'new Array()'.",
      why: 'The literal is shorter, and cannot be redefined.',
      example: 'var items = new Array();',
    },
  },
  names: { Array: (id, file) => checkEmptyCall('W009', id, file) },
  whenNamed: {
    check(file) {
      for (const { id } of file.scopes.usesOf('Array')) {
        const call = invocationOf(id as Node);
        // One argument may be a length.
        if (call && !call.typeArguments && call.arguments.length !== 1) file.report('W009', call);
      }
    },
  },
});

export const noObjectConstructor = defineCheck({
  name: 'no-object-constructor',
  aliases: ['no-new-object'],
  differs: true,
  group: 'taste',
  codes: {
    W010: {
      message: "Write {} in place of 'new Object()'.",
      why: 'The literal is shorter, and cannot be redefined.',
      example: 'var prices = new Object();',
    },
  },
  names: { Object: (id, file) => checkEmptyCall('W010', id, file) },
});

function checkWrapper(id: Node, file: LintedFile<'W053', Idioms>): void {
  if (!file.own.allowIdioms) reportNew(id, file);
}

export const noNewWrappers = defineCheck({
  name: 'no-new-wrappers',
  options: idioms('`new String(a)` and its like', unlessNamed(inRecommended)),
  codes: { W053: notForNew('var isOn = new Boolean(false);') },
  names: { Boolean: checkWrapper, Number: checkWrapper, String: checkWrapper },
});

export const noUnnamedConstructor = defineCheck({
  name: 'no-unnamed-constructor',
  codes: {
    W056: {
      message: "Give this constructor a name before using 'new' on it.",
      why: 'The expression after `new` does not look like a constructor.',
      example: 'var list = new (Stack || Queue)();',
    },
  },
  visit: {
    NewExpression(node, file) {
      const callee = unwrap(node.callee);
      if (callee.type === 'ArrowFunctionExpression' || !looksLikeFunction(callee, file.options.modern))
        file.report('W056', file.places.lastToken(node.callee), { range: node });
    },
  },
});

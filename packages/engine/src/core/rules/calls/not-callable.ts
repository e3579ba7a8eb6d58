import { hasES6 } from '../../options/options.ts';
import { callOf, isNamed, type Node } from '../../syntax/nodes.ts';
import { invocationOf, invocationsOf, isGlobal } from '../analysis/globals.ts';
import { supersede } from '../analysis/overlaps.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck, defineRule } from '../rule.ts';
import { notForNew, reportNew } from './constructors.ts';

const NAMESPACES = new Set(['Math', 'JSON', 'Reflect', 'Atomics', 'Intl', 'Temporal']);

const callsOfNamespaces = defineRule({
  group: 'bugs',
  codes: {
    W324: {
      message: "Only the methods of '{a}' can be called.",
      why: 'It is a plain object, so calling it or using `new` on it throws.',
      example: 'const settings = JSON(text);',
    },
  },
  check(file) {
    for (const [node, a] of invocationsOf(NAMESPACES, file)) {
      // W053 and W063 have those.
      if (isNamed(node.callee, a) && (a === 'Math' || (a === 'JSON' && node.type === 'NewExpression')))
        continue;
      file.report('W324', node, { a });
      supersede(file, { start: node.start, end: node.callee.end }, 'W064');
    }
  },
});

export const noObjCalls = defineCheck({
  name: 'no-obj-calls',
  parts: [callsOfNamespaces],
  codes: {
    W053: notForNew('var math = new Math();'),
    W063: {
      message: "Only the methods of 'Math' can be called.",
      why: 'Calling it throws a TypeError.',
      example: 'var root = Math(4);',
    },
  },
  names: {
    JSON: reportNew,
    Math(id, file) {
      if (callOf(id)) file.report('W063', id);
      else reportNew(id, file);
    },
  },
});

function checkNew(id: Node, file: LintedFile<'W053' | 'W325'>): void {
  const { options } = file;
  const a = file.textOf(id);
  if (options.modern || (a === 'Symbol' && hasES6(options))) reportNew(id, file);
  else if (invocationOf(id)?.type === 'NewExpression' && isGlobal(id, a, file))
    file.report('W325', id, { a });
}

export const noNewNativeNonconstructor = defineCheck({
  name: 'no-new-native-nonconstructor',
  aliases: ['no-new-symbol'],
  codes: {
    W053: notForNew('/* jshint esversion: 6 */\nconst key = new Symbol();'),
    W325: {
      group: 'bugs',
      message: "Call '{a}' without 'new'.",
      why: 'It is not a constructor, so `new` throws. Under `modern`, W053 reports it.',
      example: '/* jshint modern: false */\nconst big = new BigInt(1);',
    },
  },
  names: { BigInt: checkNew, Symbol: checkNew },
});

import { callOf, unwrap, type Node } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';
import { looksLikeFunction } from './function-like.ts';

function looksCallable(node: Node, isModern: boolean): boolean {
  if (node.type === 'TaggedTemplateExpression') return isModern;
  const isChoice =
    node.type === 'ConditionalExpression' || (node.type === 'LogicalExpression' && node.operator !== '??');
  return isChoice || looksLikeFunction(node, isModern);
}

export const noOddCallee = defineCheck({
  name: 'no-odd-callee',
  codes: {
    W067: {
      message: 'This calls something that does not look like a function; is a semicolon missing before it?',
      why: 'A line that starts with `(` continues the one before as a call.',
      example: 'var prices = {}\n(function () {})();',
    },
  },
  visit: {
    CallExpression(node, file) {
      const { type } = node.callee;
      if (
        type === 'MemberExpression' ||
        type === 'Identifier' ||
        looksCallable(unwrap(node.callee), file.options.modern)
      )
        return;
      const start = file.places.pivot(node);
      file.report('W067', start, { range: { start, end: node.end } });
    },
  },
});

export const radix = defineCheck({
  name: 'radix',
  differs: true,
  option: 'esversion',
  enabled: ({ edition }) => edition < 5,
  codes: {
    W065: {
      message: "Pass 'parseInt' a radix, such as 10.",
      why: "In ES3, `parseInt('010')` is 8.",
      example: '/* jshint esversion: 3 */\nvar day = parseInt(text);',
    },
  },
  names: {
    parseInt(id, file) {
      const call = callOf(id);
      if (call?.arguments.length === 1) file.report('W065', call.end - 1, { range: call });
    },
  },
});

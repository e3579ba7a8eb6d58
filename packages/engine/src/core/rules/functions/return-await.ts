import { isFunction, type Node } from '../../syntax/nodes.ts';
import { leadingAwait } from '../expressions/leading-await.ts';
import { defineCheck } from '../rule.ts';

/** Does a `catch` or `finally` wait on the outcome? JSHint knows that only of a `try` block. */
function isGuarded(node: Node, isModern: boolean): boolean {
  for (; node.type !== 'Program' && !isFunction(node); node = node.parent) {
    const { parent } = node;
    if (
      parent.type === 'TryStatement' &&
      (parent.block === node || (isModern && parent.handler === node && parent.finalizer))
    )
      return true;
    const disposes = (each: Node): boolean =>
      each.type === 'VariableDeclaration' && each.kind.endsWith('using');
    if (parent.type === 'BlockStatement' && parent.body.some(disposes)) return true;
  }
  return false;
}

export default defineCheck({
  name: 'no-return-await',
  differs: true,
  option: 'noreturnawait',
  codes: {
    W146: {
      message: "Remove this 'await'; the function returns a promise either way.",
      why: 'Outside a `try` block it only adds a step.',
      example:
        '/* jshint esversion: 8, noreturnawait: true */\nasync function load() { return await read(); }',
    },
  },
  visit: {
    ArrowFunctionExpression({ body }, file) {
      const waiting = leadingAwait(body, file);
      if (waiting) file.report('W146', waiting);
    },
    ReturnStatement(node, file) {
      const waiting = node.argument && leadingAwait(node.argument, file);
      if (waiting && !isGuarded(node, file.options.modern)) file.report('W146', waiting);
    },
  },
});

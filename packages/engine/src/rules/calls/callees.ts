import { callOf, unwrap, type Node } from '../../syntax/nodes.ts';
import { defineRule } from '../rule.ts';

/** Does the expression look like something that gives a function? `modern` objects only where it cannot. */
function looksCallable(node: Node, isModern: boolean): boolean {
  switch (node.type) {
    case 'BinaryExpression':
    case 'UnaryExpression':
      return /^[a-z]/.test(node.operator);
    case 'Literal':
      return typeof node.value === 'boolean' || (node.value === null && !('regex' in node));
    case 'LogicalExpression':
      return node.operator !== '??' || isModern;
    case 'SequenceExpression':
    case 'AssignmentExpression':
    case 'TaggedTemplateExpression':
      return isModern;
    case 'ObjectExpression':
    case 'TemplateLiteral':
    case 'UpdateExpression':
      return false;
    default:
      return true;
  }
}

export default defineRule({
  codes: {
    W063: {
      message: "'Math' is not a function; call one of its methods.",
      why: 'Calling it throws a TypeError.',
      example: 'var root = Math(4);',
    },
    W065: {
      message: "Pass 'parseInt' a radix, such as 10.",
      why: "In ES3, `parseInt('010')` is 8.",
      example: '/* jshint esversion: 3 */\nvar day = parseInt(text);',
    },
    W067: {
      message: 'This calls something that does not look like a function; is a semicolon missing before it?',
      why: 'A line that starts with `(` continues the one before as a call.',
      example: 'var prices = {}\n(function () {})();',
    },
  },
  visit: {
    CallExpression(node, file) {
      const { type } = node.callee;
      if (type === 'MemberExpression' || type === 'Identifier') return;
      if (!looksCallable(unwrap(node.callee), file.options.modern))
        file.report('W067', file.places.pivot(node));
    },
  },
  names: {
    Math(id, file) {
      if (callOf(id)) file.report('W063', id);
    },
    parseInt(id, file) {
      const call = callOf(id);
      if (call?.arguments.length === 1 && file.options.edition < 5) file.report('W065', call.end - 1);
    },
  },
});

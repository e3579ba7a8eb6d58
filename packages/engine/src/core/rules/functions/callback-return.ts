import {
  callOf,
  closest,
  isFunction,
  isUnary,
  unwrap,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.ts';
import { headOf } from '../analysis/function-head.ts';
import { memberNameOf } from '../analysis/names.ts';
import { returnsOf } from '../analysis/nodes-in.ts';
import { flag, type Own } from '../check-options.ts';
import { reachesEnd } from '../flow/control-flow.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';

const METHODS =
  /^(?:every|filter|find(?:Last)?(?:Index)?|flatMap|forEach|map|reduce(?:Right)?|some|sort|toSorted)$/;

const options = {
  allowImplicit: flag('Allows a bare `return`.'),
  checkForEach: flag('Reports a callback of `forEach` that returns a value.'),
  allowVoid: flag('Lets that callback return `void …`.'),
};

type File = LintedFile<'W510' | 'W511', Own<typeof options>>;

/** The expression whose value the node may become: a choice, or the call of a wrapper that returns it. */
function carrierOf(node: Node): Node | undefined {
  const { parent } = node;
  if (parent.type === 'LogicalExpression' || parent.type === 'ConditionalExpression') return parent;
  const wrapper = parent.type === 'ReturnStatement' ? closest(parent, isFunction) : undefined;
  return wrapper && callOf(wrapper);
}

/** The array method that the function is the callback of. */
function methodTaking(callback: FunctionNode): string | undefined {
  let value: Node = callback;
  for (let outer; (outer = carrierOf(value));) value = outer;
  const call = value.parent;
  if (call.type !== 'CallExpression' || callback.generator) return undefined;
  const member = unwrap(call.callee);
  const name = memberNameOf(member) ?? '';
  if (member.type !== 'MemberExpression' || (callback.async && name !== 'fromAsync')) return undefined;
  if (!name.startsWith('from')) return METHODS.test(name) && call.arguments[0] === value ? name : undefined;
  const isOfArray = member.object.type === 'Identifier' && member.object.name.endsWith('Array');
  return isOfArray && /^from(?:Async)?$/.test(name) && call.arguments[1] === value ? name : undefined;
}

function checkForEach(node: FunctionNode, file: File): void {
  const isValue = (value: Node | null): boolean =>
    value !== null && !(file.own.allowVoid && isUnary(value, 'void'));
  if (node.body.type !== 'BlockStatement' && isValue(node.body)) file.report('W511', headOf(node, file));
  for (const each of returnsOf(node, file)) if (isValue(each.argument)) file.report('W511', each);
}

function checkFunction(node: FunctionNode, file: File): void {
  const a = methodTaking(node);
  if (a === 'forEach') return file.own.checkForEach ? checkForEach(node, file) : undefined;
  if (a === undefined || node.body.type !== 'BlockStatement') return;
  const returns = returnsOf(node, file);
  for (const each of file.own.allowImplicit ? [] : returns)
    if (!each.argument) file.report('W510', each, { a, detail: 'here' });
  if (reachesEnd(node))
    file.report('W510', headOf(node, file), { a, detail: returns.length > 0 ? 'on some paths' : 'at all' });
}

export default defineCheck({
  name: 'array-callback-return',
  group: 'opt-in',
  options,
  codes: {
    W510: {
      message: "'{a}' works with this callback's result, and gets none {detail}.",
      why: 'A forgotten `return` gives it `undefined`. Where no result is wanted, use `forEach` or a loop.',
      example: 'const names = users.map((user) => {\n  user.name.trim();\n});',
    },
    W511: {
      message: "'forEach' throws this result away.",
      why: 'Another method, such as `map` or `some`, may have been meant.',
      example: 'users.forEach((user) => user.name);',
      exampleOptions: [{ checkForEach: true }],
    },
  },
  visit: { ArrowFunctionExpression: checkFunction, FunctionExpression: checkFunction },
});

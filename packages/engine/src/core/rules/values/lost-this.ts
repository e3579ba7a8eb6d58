import { isFunction, type FunctionNode, type NodeOf } from '../../syntax/nodes.ts';
import { builtin, isBuiltin } from '../../values/builtins.ts';
import { ancestryOf } from '../../values/lookup.ts';
import { Foreign, type Value } from '../../values/shape.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { valueOf } from './analysis/evaluate.ts';
import type { FileValues } from './analysis/file-values.ts';
import { calleeNameOf } from './analysis/inheritance.ts';
import { ownerOf, receiverAt } from './analysis/receivers.ts';
import { usesToJudge, type MemberUse } from './analysis/uses.ts';

type Invocation = NodeOf<'CallExpression' | 'NewExpression'>;

const ARRAY_LOOP = /^(?:every|filter|find|findIndex|flatMap|forEach|map|reduce|some|sort)$/;
/** These keep the function for later, or bind it, or are known to call it on an object of their choice. */
const MAY_BIND =
  /bind|proxy|define|extend|^(?:add|apply|call|each|get|method|post|pre|push|set|unshift|use|wrap)$/i;

/** The call that a plain function is given to, unless that has an object to call it on. */
function callTaking(callback: FunctionNode, outer: Value, values: FileValues): Invocation | undefined {
  const call = callback.parent as Invocation;
  if (MAY_BIND.test(calleeNameOf(call))) return undefined;
  const receiver = call.callee.type === 'MemberExpression' ? call.callee.object : undefined;
  // jQuery calls on an element, and Bluebird on what `bind` was given.
  if (
    receiver &&
    /^(?:\$|jQuery)|\.bind\([^()]*\)\s*(?:\.|$)/.test(values.file.textOf(receiver).slice(0, 500))
  )
    return undefined;
  return [receiver, ...call.arguments].some((each) => each && valueOf(each, values) === outer)
    ? undefined
    : call;
}

function isLost({ node, name }: MemberUse, file: LintedFile): boolean {
  const { values } = usesToJudge(file);
  const callback = ownerOf(node, values);
  const { parent } = callback;
  const isArgument =
    (parent.type === 'CallExpression' || parent.type === 'NewExpression') && parent.callee !== callback;
  if (!isFunction(callback) || !isArgument) return false;
  const { callee, arguments: given } = parent;
  if (
    callee.type === 'MemberExpression' &&
    given.length === 1 &&
    isBuiltin(valueOf(callee.object, values), 'Array')
  )
    return ARRAY_LOOP.test(calleeNameOf(parent));
  const outer = receiverAt(parent, values);
  if (
    !outer ||
    outer instanceof Foreign ||
    builtin('Element').has(name) ||
    !callTaking(callback, outer, values)
  )
    return false;
  return ancestryOf(outer, values).shapes.some((shape) => shape !== values.anyObject && shape.has(name));
}

export default defineCheck({
  name: 'no-lost-this',
  group: 'bugs',
  codes: {
    W438: {
      message: "This callback has a 'this' of its own, without '{a}'; use an arrow function.",
      why: 'A plain `function` does not keep the `this` of the method around it, and is called here with none.',
      example:
        'class Cart {\n  total = 0;\n  add(prices) {\n    prices.forEach(function (price) {\n      this.total += price;\n    });\n  }\n}',
    },
  },
  check(file) {
    const { members, values } = usesToJudge(file);
    for (const use of members) {
      if (use.value !== values.anyObject || use.node.type !== 'ThisExpression') continue;
      if (isLost(use, file) && !isTestCode(file)) file.report('W438', use.node, { a: use.name });
    }
  },
});

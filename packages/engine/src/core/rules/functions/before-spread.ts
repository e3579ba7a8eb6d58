// What rest parameters and spread arguments have replaced.
import { isNamed, isUnary, memberOf, unwrap, type Node } from '../../syntax/nodes.ts';
import { memberNameOf } from '../analysis/names.ts';
import { spellingOf } from '../analysis/same-code.ts';
import { defineCheck } from '../rule.ts';

const isNothing = (node: Node): boolean =>
  isNamed(node, 'undefined') || isUnary(node, 'void') || (node.type === 'Literal' && node.raw === 'null');

export const preferRestParams = defineCheck({
  name: 'prefer-rest-params',
  group: 'opt-in',
  codes: {
    W563: {
      message: "Declare a parameter such as '...values' in place of 'arguments'.",
      why: 'That is a real array, and shows in the signature.',
      example: 'function first() {\n  return arguments[0];\n}',
    },
  },
  check(file) {
    for (const { id, scope } of file.scopes.usesOf('arguments'))
      if (scope.owner.kind === 'function' && memberOf(id as Node)?.computed !== false)
        file.report('W563', id);
  },
});

export const preferSpread = defineCheck({
  name: 'prefer-spread',
  group: 'opt-in',
  codes: {
    W564: {
      message: "Call the function directly, with '...' before the list.",
      why: '`apply` is needed only to change `this`.',
      example: 'var most = Math.max.apply(Math, sizes);',
    },
  },
  visit: {
    CallExpression(node, file) {
      const [self, list, extra] = node.arguments;
      if (!self || !list || extra || list.type === 'ArrayExpression' || list.type === 'SpreadElement') return;
      const member = unwrap(node.callee);
      if (member.type !== 'MemberExpression' || memberNameOf(member) !== 'apply') return;
      const applied = member.object.type === 'ChainExpression' ? member.object.expression : member.object;
      const keepsThis =
        applied.type === 'MemberExpression'
          ? spellingOf(applied.object, file) === spellingOf(self, file)
          : isNothing(self);
      if (keepsThis) file.report('W564', node);
    },
  },
});

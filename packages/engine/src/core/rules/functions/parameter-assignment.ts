import { matches } from '../../base/patterns.ts';
import { kindOf } from '../../scope/model.ts';
import { isTypeWrapper, isUnary, type Node } from '../../syntax/nodes.ts';
import { isWritten } from '../../syntax/patterns.ts';
import { flag, patterns, words } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

/** May the parent's value be the node's own, or something that is reached through it? */
function leadsOn(node: Node): boolean {
  const { parent } = node;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node;
    case 'CallExpression':
      return parent.callee === node;
    case 'ConditionalExpression':
      return parent.test !== node;
    default:
      return isTypeWrapper(parent) || /^(?:Await|Chain|Logical)Expression$/.test(parent.type);
  }
}

function changesProperty(node: Node): boolean {
  while (leadsOn(node)) node = node.parent;
  return isWritten(node) || isUnary(node.parent, 'delete');
}

export default defineCheck({
  name: 'no-param-reassign',
  group: 'opt-in',
  options: {
    props: flag("Reports a change to a parameter's properties too."),
    ignorePropertyModificationsFor: words('Parameters whose properties may change.'),
    ignorePropertyModificationsForRegex: patterns('The same, as patterns.'),
  },
  codes: {
    W507: {
      message: "This replaces what the caller passed as '{a}'; use a variable of your own.",
      why: 'Further down, a reader takes the name to still mean the argument.',
      example: 'function greet(name) {\n  name = name.trim();\n}',
    },
    W508: {
      message: "This changes the object that the caller passed as '{a}'; work on a copy.",
      why: 'The caller sees the change, and may not expect it.',
      example: 'function close(order) {\n  order.isOpen = false;\n}',
      exampleOptions: [{ props: true }],
    },
  },
  check(file) {
    const {
      props,
      ignorePropertyModificationsFor: names,
      ignorePropertyModificationsForRegex: sources,
    } = file.own;
    for (const binding of file.scopes.bindings) {
      if (kindOf(binding) !== 'param') continue;
      const a = binding.name;
      const guardsProperties = props && !names.includes(a) && !sources.some((source) => matches(source, a));
      for (const { id, isWrite } of binding.references) {
        if (isWrite) file.report('W507', id, { a });
        else if (guardsProperties && changesProperty(id as Node)) file.report('W508', id, { a });
      }
    }
  },
});

import type { Node } from '../../syntax/nodes.ts';
import { flag, words } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

function targetOf(value: Node): Node | undefined {
  const { parent } = value;
  if (parent.type === 'VariableDeclarator') return parent.id;
  return parent.type === 'AssignmentExpression' ? parent.left : undefined;
}

export default defineCheck({
  name: 'no-this-alias',
  group: 'opt-in',
  options: {
    allowDestructuring: flag('Allows `const { name } = this`.', true),
    allowedNames: words('Names that may stand for `this`.'),
  },
  codes: {
    W538: {
      message: "Use 'this' itself; an arrow function keeps it.",
      why: 'A second name for it is a habit from before arrow functions.',
      example: 'function start() {\n  const self = this;\n}',
    },
  },
  language: 'ts',
  visit: {
    ThisExpression(node, file) {
      const target = targetOf(node);
      if (!target) return;
      const { allowDestructuring, allowedNames } = file.own;
      if (!(target.type === 'Identifier' ? allowedNames.includes(target.name) : allowDestructuring))
        file.report('W538', target);
    },
  },
});

import type { Node } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

const isInGlobalBlock = ({ parent }: Node): boolean =>
  'kind' in parent.parent && parent.parent.kind === 'global';

export default defineCheck({
  name: 'no-var',
  option: 'varstmt',
  codes: {
    W132: {
      message: "Use 'let' or 'const' in place of 'var'.",
      why: 'A `var` ignores blocks, and can be declared twice.',
      example: '/* jshint varstmt: true */\nvar total = 0;',
    },
  },
  visit: {
    VariableDeclaration(node, file) {
      // Only `var` can describe a property of the global object.
      const isAmbient = node.declare || node.parent.type === 'TSModuleBlock' || file.source.dialect.ambient;
      if (node.kind === 'var' && !(file.isNamed ? isInGlobalBlock(node) : isAmbient))
        file.report('W132', node);
    },
  },
});

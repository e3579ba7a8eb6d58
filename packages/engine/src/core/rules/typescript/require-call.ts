import { matches } from '../../base/patterns.ts';
import { callOf, type Node } from '../../syntax/nodes.ts';
import { literalTextOf } from '../analysis/names.ts';
import { flag, patterns } from '../check-options.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-require-imports',
  aliases: ['no-var-requires'],
  differs: ['@typescript-eslint/no-var-requires'],
  group: 'opt-in',
  options: {
    allow: patterns('Modules that match one of these patterns may be required.'),
    allowAsImport: flag('Allows `import name = require(…)`.'),
  },
  codes: {
    W537: {
      message: "Load this module with 'import'.",
      why: "What `require` gives has no type, and bundlers cannot see which of a module's exports are used.",
      example: "const fs = require('node:fs');",
    },
  },
  language: 'ts',
  check(file) {
    const { allow, allowAsImport } = file.own;
    const checkLoad = (node: Node, source: Node | undefined): void => {
      const from = source && literalTextOf(source);
      if (from === undefined || !allow.some((each) => matches(each, from))) file.report('W537', node);
    };
    for (const { id } of file.scopes.usesOf('require')) {
      const call = callOf(id as Node);
      if (call) checkLoad(call, call.arguments[0]);
    }
    for (const node of allowAsImport ? [] : file.tree.nodes.ofType('TSExternalModuleReference'))
      checkLoad(node, node.expression);
  },
});

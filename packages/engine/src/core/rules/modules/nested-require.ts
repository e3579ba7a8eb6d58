import { callOf, closest, type Node } from '../../syntax/nodes.ts';
import { defineCheck } from '../rule.ts';

/** What may stand between a program and a `require` at its top level. */
const PLAIN =
  /^(?:Program|Variable\w+|ExpressionStatement|(?:Assignment|Call|Chain|Conditional|Member)Expression)$/;

export default defineCheck({
  name: 'global-require',
  aliases: ['n/global-require'],
  group: 'opt-in',
  codes: {
    W560: {
      message: "Move this 'require' to the top level of the file.",
      why: 'There it shows what the file depends on, and fails at start-up if the module is missing.',
      example: "function read(name) {\n  return require('fs').readFileSync(name);\n}",
    },
  },
  check(file) {
    for (const { id } of file.scopes.usesOf('require')) {
      const call = callOf(id as Node);
      if (call && closest(call, (node): node is Node => !PLAIN.test(node.type))) file.report('W560', call);
    }
  },
});

import type { Node } from '../../syntax/nodes.ts';
import { idioms } from '../check-options.ts';
import { defineCheck } from '../rule.ts';
import { factsOf, rootOf } from './control-flow.ts';

/** `if (didFail) throw error`, with which Babel's loops throw what they have held back. */
function passesErrorOn(jump: Node): boolean {
  const { parent } = jump.parent.type === 'BlockStatement' ? jump.parent : jump;
  return (
    jump.type === 'ThrowStatement' &&
    jump.argument.type === 'Identifier' &&
    parent.type === 'IfStatement' &&
    parent.test.type === 'Identifier'
  );
}

export default defineCheck({
  name: 'no-unsafe-finally',
  group: 'bugs',
  options: idioms('`if (didFail) throw error`'),
  codes: {
    W311: {
      message: "This '{a}' in 'finally' discards what 'try' returned or threw.",
      why: 'A `finally` block runs last, so leaving it early replaces the result and swallows any error.',
      example: 'function load() {\n  try {\n    return read();\n  } finally {\n    return close();\n  }\n}',
    },
  },
  needs: ['TryStatement'],
  check(file) {
    const statements = file.tree.nodes.ofType('TryStatement').filter(({ finalizer }) => finalizer);
    for (const root of new Set(statements.map((statement) => rootOf(statement, file))))
      for (const jump of factsOf(root, file).exitsFromFinally)
        if (!(file.own.allowIdioms && passesErrorOn(jump)))
          file.report('W311', jump, { a: file.tokens.textAt(jump.start) });
  },
});

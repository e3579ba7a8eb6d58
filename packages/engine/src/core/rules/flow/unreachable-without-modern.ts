import type { Node } from '../../syntax/nodes.ts';
import { deadCodeOf } from './dead-code.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineRule } from '../rule.ts';

/** Without `modern`, W027 sees only what follows a jump's semicolon. */
const isPlainJump = (node: Node, { text }: LintedFile): boolean =>
  /^(?:Return|Throw|Break|Continue)Statement$/.test(node.type) && text[node.end - 1] === ';';

export default defineRule({
  group: 'bugs',
  appliesTo: (options) => !options.modern,
  codes: {
    W312: {
      message: "This can never run, since no path leads past the '{a}' before it.",
      why: 'Dead code is a leftover, or a sign that a jump is in the wrong place. Under `modern`, W027 reports it.',
      example:
        '/* jshint modern: false */\nfunction pick(a, b) {\n  if (a) return a;\n  else return b;\n  cleanUp();\n}',
      isUnnecessary: true,
    },
  },
  check(file) {
    for (const [statement, after] of deadCodeOf(file))
      if (!isPlainJump(after, file)) file.report('W312', statement, { a: file.tokens.textAt(after.start) });
  },
});

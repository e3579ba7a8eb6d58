import { siblingsOf } from '../../syntax/nodes.ts';
import { removeCharacter, rewrite } from '../edits.ts';
import { defineCheck } from '../rule.ts';

export default defineCheck({
  name: 'no-extra-semi',
  group: 'taste',
  codes: {
    W032: {
      message: 'Remove this needless semicolon.',
      why: 'It ends no statement. One that guards a following `(` or `[` is allowed.',
      example: 'function start() {};',
      fix: 'Removes the semicolon.',
    },
  },
  visit: {
    EmptyStatement(node, file) {
      const at = file.tokens.next(node.end);
      const next = file.text[at];
      const isGuard =
        (next === '(' || next === '[') && (file.options.modern || !file.tokens.breaksLine(node.end, at));
      if ((isGuard && !file.isNamed) || !siblingsOf(node)) return;
      // Without the semicolon, a string after it could become a directive.
      const isSafe = next !== '"' && next !== "'";
      file.report('W032', node, {
        fix: () => (isSafe ? rewrite(node, null, [removeCharacter(node.start)]) : undefined),
      });
    },
    ClassBody(node, file) {
      for (const start of [node.start + 1, ...node.body.map(({ end }) => end)]) {
        for (let at = file.tokens.next(start); file.text[at] === ';'; at = file.tokens.next(at + 1)) {
          const semicolon = at;
          file.report('W032', semicolon, { fix: () => [removeCharacter(semicolon)] });
        }
      }
    },
  },
});

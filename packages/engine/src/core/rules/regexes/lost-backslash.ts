import type { Node } from '../../syntax/nodes.ts';
import { uselessEscapesInText, type UselessEscape } from '../analysis/escapes.ts';
import { outrank, supersede } from '../analysis/overlaps.ts';
import { regExpCallsOf } from '../analysis/regex-patterns.ts';
import { resolved } from '../analysis/static-value.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineRule } from '../rule.ts';

/** The strings and templates that are joined to make the value. */
function piecesOf(expression: Node, file: LintedFile): Node[] {
  const pieces: Node[] = [];
  for (const pending = [resolved(expression, file)]; pending.length > 0;) {
    const node = pending.pop()!;
    if (node.type === 'BinaryExpression' && node.operator === '+') pending.push(node.left, node.right);
    else pieces.push(resolved(node, file));
  }
  return pieces;
}

/** Does the character mean something else to a pattern without its backslash? In a class, most punctuation does not. */
function changesPattern({ node, character, start }: UselessEscape, file: LintedFile): boolean {
  if (/[BdDsSwW\]]/.test(character)) return true;
  const isInClass = /\[[^\]]*$/.test(file.textOf({ start: Math.max(node.start, start - 200), end: start }));
  return !isInClass && /[$()*+.?[^|]/.test(character);
}

export default defineRule({
  group: 'bugs',
  codes: {
    W352: {
      message: "The string drops this backslash, so the pattern gets a bare '{a}'; double it.",
      why: 'A string reads its escapes first, and `RegExp` sees only what is left.',
      example: "const digits = new RegExp('^\\d+$');",
    },
  },
  check(file) {
    const seen = new Set<Node>();
    for (const call of regExpCallsOf(file)) {
      const [first] = call.arguments;
      const pieces = new Set(first ? piecesOf(first, file).filter((piece) => !seen.has(piece)) : []);
      for (const piece of pieces) seen.add(piece);
      for (const escape of [...pieces].flatMap((piece) => uselessEscapesInText(piece, file))) {
        if (!changesPattern(escape, file)) continue;
        file.report('W352', escape, { a: escape.character });
        supersede(file, { start: escape.start, end: escape.start }, 'W414');
        outrank(file, call, 'W332');
      }
    }
  },
});

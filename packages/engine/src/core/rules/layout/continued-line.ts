import { indentationAt } from '../../source/lines.ts';
import type { Node } from '../../syntax/nodes.ts';
import { supersede } from '../analysis/overlaps.ts';
import { idioms, type Idioms } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import bracketBreaks from './bracket-breaks.ts';

type File = LintedFile<'W339', Idioms>;

/** A line that stands further in than the one it continues is meant to continue it. */
const isIndented = (at: number, operand: Node, { text }: File): boolean =>
  indentationAt(at, text).length > indentationAt(operand.start, text).length;

function checkTokenAfter(operand: Node, file: File): void {
  const { text, tokens } = file;
  const next = text[operand.end];
  if (next === '(' || next === '[') return;
  const at = tokens.after(operand);
  if (text[at] === '?' || !tokens.startsLine(at)) return;
  if (file.own.allowIdioms && isIndented(at, operand, file)) return;
  file.report('W339', at, { a: text[at] });
  supersede(file, { start: at, end: at }, 'W014', 'W067');
}

export default defineCheck({
  name: 'no-unexpected-multiline',
  group: 'bugs',
  options: idioms('a line that is indented under the one that it continues'),
  parts: [bracketBreaks],
  codes: {
    W339: {
      message: "This '{a}' continues the line before; put a semicolon before it, or join the lines.",
      why: 'It looks like the start of a statement, but no semicolon is inserted before a bracket, a backtick or a slash.',
      example: 'const sizes = defaults\n[1, 2].forEach(show)',
    },
  },
  visit: {
    CallExpression(node, file) {
      if (node.arguments.length > 0) checkTokenAfter(node.typeArguments ?? node.callee, file);
    },
    ComputedMember: (node, file) => checkTokenAfter(node.object, file),
    TaggedTemplateExpression: (node, file) => checkTokenAfter(node.typeArguments ?? node.tag, file),
    BinaryExpression({ operator, left }, file) {
      if (operator !== '/' || left.type !== 'BinaryExpression' || left.operator !== '/') return;
      // In `a \n /b/g.test(c)`, what looks like flags follows the second slash at once.
      const flags = file.tokens.textAt(file.tokens.after(left) + 1);
      if (/^[dgimsuvy]+$/.test(flags)) checkTokenAfter(left.left, file);
    },
  },
});

import { changeTo, emptySpanAt, type Finding } from '../core/base/finding.ts';
import { argumentsOf, didYouMean, fillTemplate, withDetail } from '../core/base/message.ts';
import type { Answer } from '../core/base/questions.ts';
import type { Lines } from '../core/source/lines.ts';

/** The finding that a proposal becomes. */
export function filledIn(
  proposed: Finding,
  { meant, help = didYouMean(meant), place, ...given }: Answer,
): Finding {
  const [a, b, c, d] = proposed.args;
  const slots = { a, b, c, d, ...given };
  const { template } = proposed;
  const finding = {
    ...proposed,
    message: fillTemplate(template, slots),
    template: withDetail(template, slots),
    args: argumentsOf(slots),
  };
  if (help !== undefined) finding.help = help;
  if (!place) return finding;
  const { line, column, length, evidence } = place;
  return {
    ...finding,
    line,
    column,
    character: column,
    ...emptySpanAt(line, column),
    endColumn: column + length,
    evidence,
  };
}

/** None where the text spells the name in another way, as a template does in `<my-button>`. */
export function suggestName(finding: Finding, meant: string, lines: Lines): void {
  const { line, column, evidence, args } = finding;
  const name = String(args[0]);
  const start = lines.rangeOf(line).start + column - 1;
  if (evidence.startsWith(name, column - 1))
    finding.suggestion = changeTo({ start, end: start + name.length }, meant);
}

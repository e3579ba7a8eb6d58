import { emptySpanAt, type Finding } from '../core/base/finding.ts';
import { argumentsOf, fillTemplate, withDetail } from '../core/base/message.ts';
import type { Answer } from '../core/base/questions.ts';

/** The finding that a proposal becomes. */
export function filledIn(proposed: Finding, { help, place, ...given }: Answer): Finding {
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

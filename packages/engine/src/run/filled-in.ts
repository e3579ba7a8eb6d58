import { IN_CONFIG } from '../core/base/codes.ts';
import { changeTo, emptySpanAt, type Finding, type Span } from '../core/base/finding.ts';
import { argumentsOf, didYouMean, fillTemplate, withDetail } from '../core/base/message.ts';
import type { Answer, Proposal } from '../core/base/questions.ts';
import type { Lines } from '../core/source/lines.ts';

type Place = Pick<Finding, 'line' | 'character' | 'column' | keyof Span | 'evidence'>;

function placeOf({ offset, range, kind }: Proposal, lines: Lines): Place {
  if (offset === IN_CONFIG) return { line: 0, character: 0, column: 0, ...emptySpanAt(0, 0), evidence: '' };
  const { line, character, column } = lines.positionAt(offset, kind.tabWidth);
  return { line, character, column, ...lines.spanOf(range), evidence: lines.textOf(line) };
}

function placeElsewhere({ line, column, length, evidence }: NonNullable<Answer['place']>): Place {
  return {
    line,
    character: column,
    column,
    ...emptySpanAt(line, column),
    endColumn: column + length,
    evidence,
  };
}

/** The finding that a proposal becomes. */
export function filledIn(proposal: Proposal, answer: Answer, lines: Lines): Finding {
  const { code, rule, severity, template, level } = proposal.kind;
  const { meant, help = didYouMean(meant) ?? proposal.kind.help, place, ...given } = answer;
  const [a, b, c, d] = proposal.args;
  const slots = { a, b, c, d, ...given };
  const finding: Finding = {
    code,
    rule,
    severity,
    message: fillTemplate(template, slots),
    template: withDetail(template, slots),
    args: argumentsOf(slots),
    ...(place ? placeElsewhere(place) : placeOf(proposal, lines)),
  };
  if (level) finding.level = level;
  if (help !== undefined) finding.help = help;
  if (proposal.suggestion) finding.suggestion = proposal.suggestion;
  return finding;
}

/** None where the text spells the name in another way, as a template does in `<my-button>`. */
export function suggestName(finding: Finding, meant: string, lines: Lines): void {
  const { line, column, evidence, args } = finding;
  const name = String(args[0]);
  const start = lines.rangeOf(line).start + column - 1;
  if (evidence.startsWith(name, column - 1))
    finding.suggestion = changeTo({ start, end: start + name.length }, meant);
}

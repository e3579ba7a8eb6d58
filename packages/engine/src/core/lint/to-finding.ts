import type { Report } from '../base/codes.ts';
import { severityOf, type Finding, type Level, type Severity, type Span } from '../base/finding.ts';
import { argumentsOf, fillTemplate, withDetail } from '../base/message.ts';
import type { Position } from '../source/lines.ts';

export const severityFor = ({ code, severity }: Report, level: Level | undefined): Severity =>
  (!level && severity) || severityOf(code, level);

export function toFinding(
  report: Report,
  position: Position,
  span: Partial<Span>,
  evidence: string,
  level?: Level,
): Finding {
  const { code, template, rule, help } = report;
  const finding: Finding = {
    code,
    rule,
    severity: severityFor(report, level),
    message: fillTemplate(template, report),
    template: withDetail(template, report),
    args: argumentsOf(report),
    line: position.line,
    character: report.character ?? position.character,
    column: position.column,
    startLine: span.startLine,
    startColumn: span.startColumn,
    endLine: span.endLine,
    endColumn: span.endColumn,
    evidence,
  };
  if (level) finding.level = level;
  if (help !== undefined) finding.help = help;
  if (report.isFatal) finding.fatal = true;
  return finding;
}

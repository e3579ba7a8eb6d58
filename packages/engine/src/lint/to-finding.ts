import type { Report } from '../codes.ts';
import { severityOf, type Finding, type MessageArgument } from '../finding.ts';
import type { Position } from '../source/lines.ts';

const SLOTS = 'abcd';

export function toFinding(report: Report, position: Position, evidence: string): Finding {
  const { code, detail } = report;
  const args: MessageArgument[] = [report.a, report.b, report.c, report.d];
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  const fill = (slot: string): string => String(args[SLOTS.indexOf(slot)] ?? '');
  return {
    code,
    severity: report.severity ?? severityOf(code),
    message: report.template.replace(/\{([a-d]|detail)\}/g, (_, slot: string) =>
      slot === 'detail' ? (detail ?? '') : fill(slot),
    ),
    template: detail === undefined ? report.template : report.template.replaceAll('{detail}', () => detail),
    args,
    line: position.line,
    character: report.character ?? position.character,
    column: position.column,
    evidence,
  };
}

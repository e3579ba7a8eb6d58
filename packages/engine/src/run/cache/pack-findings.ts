import type { Finding, MessageArgument, Severity } from '../../core/base/finding.ts';
import { remember } from '../../core/base/memo.ts';
import { Lines } from '../../core/source/lines.ts';

type Extras = Pick<Finding, 'level' | 'help' | 'fatal'>;
type Message = [
  code: string,
  severity: Severity,
  message: string,
  template: string,
  args: MessageArgument[],
  rule: string | undefined,
  extras?: Extras,
];

/**
 * The lists of places and evidence are flat, because parsing an array for each finding is slow. A place is
 * the indexes of its message and evidence, its line, character and column, and its span, counted from there.
 * Evidence is a start and an end in the quoted text; or, where that cannot hold it, the text itself and 0.
 */
type Packed = [
  messages: Message[],
  evidence: (number | string)[],
  places: number[],
  remedies: [index: number, Pick<Finding, 'fix' | 'suggestion'>][],
];

const PLACE_LENGTH = 9;

/** A minified line may be megabytes long. Where a result quotes such a line, it points into the source. */
const LONGEST_QUOTE = 1000;

/** It would not survive being written as UTF-8. */
const UNQUOTABLE = /\p{Surrogate}/u;

/** Writes findings as JSON, with each message and each line once; then a tab, and the lines that they quote. */
export function packFindings(findings: Finding[], source: string): string {
  const lines = findings.some(({ evidence }) => evidence.length > LONGEST_QUOTE) && new Lines(source);
  const packed: Packed = [[], [], [], []];
  const [messages, spans, places, remedies] = packed;
  const messageIndexes = new Map<string, number>();
  const evidenceIndexes = new Map<string, number>();
  let quotes = '';

  const addEvidence = ({ evidence, line }: Finding): number => {
    const start = lines ? lines.rangeOf(line).start : quotes.length;
    const isHeld = lines ? source.startsWith(evidence, start) : !UNQUOTABLE.test(evidence);
    if (isHeld && !lines) quotes += evidence;
    spans.push(isHeld ? start : evidence, isHeld ? start + evidence.length : 0);
    return evidenceIndexes.size;
  };
  findings.forEach((finding, index) => {
    const { code, message, args, rule, help, line, column } = finding;
    const { startLine = line, startColumn = column, endLine = line, endColumn = column } = finding;
    places.push(
      remember(messageIndexes, `${code} ${message} ${args.join()} ${rule} ${help}`, () => {
        return messages.push(messageOf(finding)) - 1;
      }),
      remember(evidenceIndexes, `${line} ${finding.evidence.length}`, () => addEvidence(finding)),
      line,
      finding.character,
      column,
      line - startLine,
      column - startColumn,
      endLine - line,
      endColumn - column,
    );
    const { fix, suggestion } = finding;
    if (fix ?? suggestion) remedies.push([index, { fix, suggestion }]);
  });
  return lines ? JSON.stringify(packed) : `${JSON.stringify(packed)}\t${quotes}`;
}

function messageOf({ code, severity, message, template, args, rule, level, help, fatal }: Finding): Message {
  return (level ?? help ?? fatal)
    ? [code, severity, message, template, args, rule, { level, help, fatal }]
    : [code, severity, message, template, args, rule];
}

/** Undoes `packFindings`. It runs cold, where indexing is much quicker than destructuring. */
export function unpackFindings(packed: string, source: () => string): Finding[] {
  const split = packed.indexOf('\t');
  const quotes = split === -1 ? source() : packed.slice(split + 1);
  const [messages, spans, places, remedies] = JSON.parse(
    split === -1 ? packed : packed.slice(0, split),
  ) as Packed;
  // JSON has turned each absent argument into null.
  for (const message of messages) {
    if (message[4].includes(null!)) message[4] = message[4].map((arg) => arg ?? undefined);
  }
  const findings: Finding[] = [];
  for (let at = 0; at < places.length; at += PLACE_LENGTH) {
    const message = messages[places[at]!]!;
    const span = 2 * places[at + 1]!;
    const start = spans[span]!;
    const line = places[at + 2]!;
    const column = places[at + 4]!;
    const finding: Finding = {
      code: message[0],
      rule: message[5],
      severity: message[1],
      message: message[2],
      template: message[3],
      args: message[4],
      line,
      character: places[at + 3]!,
      column,
      startLine: line - places[at + 5]!,
      startColumn: column - places[at + 6]!,
      endLine: line + places[at + 7]!,
      endColumn: column + places[at + 8]!,
      evidence: typeof start === 'string' ? start : quotes.slice(start, spans[span + 1] as number),
    };
    findings.push(message[6] ? Object.assign(finding, message[6]) : finding);
  }
  for (const [index, remedy] of remedies) Object.assign(findings[index]!, remedy);
  return findings;
}

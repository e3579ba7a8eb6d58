import type { Finding, MessageArgument, Severity } from '../../finding.ts';
import type { LintResult, Suppression } from '../../lint/types.ts';
import type { TextView } from '../../source/decode.ts';
import { Lines } from '../../source/lines.ts';
import { remember } from '../memo.ts';

type Message = [code: string, severity: Severity, message: string, template: string, args: MessageArgument[]];

/** A span of the source, or the text itself where the source does not hold it. */
type Evidence = [start: number, end: number] | string;

/** The indexes of a finding's message and evidence, then its position. */
type Place = [message: number, evidence: number, line: number, character: number, column: number];

type Packed = [
  messages: Message[],
  evidence: Evidence[],
  places: Place[],
  suppressions: Suppression[],
  lineCount: number,
];

/**
 * Writes a result as one line of text, for the cache and for other threads. Each message is written once,
 * and evidence as a place in the source: a minified line may be megabytes long and have thousands of findings.
 */
export function pack({ findings, suppressions, lineCount }: LintResult, source: string): string {
  let lines: Lines | undefined;
  const messages: Message[] = [];
  const messageIndexes = new Map<string, number>();
  const evidences: Evidence[] = [];
  const evidenceIndexes = new Map<string, number>();

  const places = findings.map(
    ({ code, severity, message, template, args, evidence, line, character, column }): Place => {
      const addEvidence = (): number => {
        const { start } = (lines ??= new Lines(source)).rangeOf(line);
        return (
          evidences.push(source.startsWith(evidence, start) ? [start, start + evidence.length] : evidence) - 1
        );
      };
      const addMessage = (): number => messages.push([code, severity, message, template, args]) - 1;
      const messageIndex = remember(messageIndexes, `${code} ${message} ${args.join()}`, addMessage);
      return [
        messageIndex,
        remember(evidenceIndexes, `${line} ${evidence.length}`, addEvidence),
        line,
        character,
        column,
      ];
    },
  );
  return JSON.stringify([messages, evidences, places, suppressions, lineCount] satisfies Packed);
}

/** Undoes `pack`, given the same source. It runs cold, where indexing is much quicker than destructuring. */
export function unpack(packed: string, source: TextView): LintResult {
  const [messages, spans, places, suppressions, lineCount] = JSON.parse(packed) as Packed;
  // JSON has turned each absent argument into null.
  for (const message of messages) message[4] = message[4].map((arg) => arg ?? undefined);
  const evidences = spans.map((span) => (typeof span === 'string' ? span : source.slice(span[0], span[1])));
  const findings = places.map((place): Finding => {
    const message = messages[place[0]] as Message;
    return {
      code: message[0],
      severity: message[1],
      message: message[2],
      template: message[3],
      args: message[4],
      line: place[2],
      character: place[3],
      column: place[4],
      evidence: evidences[place[1]] as string,
    };
  });
  return { findings, suppressions, lineCount };
}

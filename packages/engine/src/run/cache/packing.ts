import { remember } from '../../core/base/memo.ts';
import type { Proposal, Question } from '../../core/base/questions.ts';
import type { TextResult } from '../text-result.ts';
import { packFindings, unpackFindings } from './pack-findings.ts';

/** A result as the cache keeps it and a worker posts it. */
export interface Packed {
  /** JSON of all but the findings and the proposals. */
  facts: string;
  findings: string;
  proposals: string;
}

export function pack({ findings, proposals, ...facts }: TextResult, source: string): Packed {
  return {
    facts: JSON.stringify(facts),
    findings: findings.length > 0 ? packFindings(findings, source) : '',
    proposals,
  };
}

/** `source` is asked only for a finding on a very long line. */
export function unpack({ facts, findings, proposals }: Packed, source: () => string): TextResult {
  const result = JSON.parse(facts) as TextResult;
  result.findings = findings === '' ? [] : unpackFindings(findings, source);
  result.proposals = proposals;
  return result;
}

/** Lists each question once. The packed text is a line that pairs each proposal with its question, then the findings. */
export function packProposals(
  proposals: Proposal[],
  source: string,
): Pick<TextResult, 'questions' | 'proposals'> {
  if (proposals.length === 0) return { questions: [], proposals: '' };
  const numbers = new Map<Question, number>();
  const pairs = proposals.map(({ question, index }) => [
    remember(numbers, question, () => numbers.size),
    index,
  ]);
  return {
    questions: [...numbers.keys()],
    proposals: `${JSON.stringify(pairs)}\n${packFindings(
      proposals.map(({ finding }) => finding),
      source,
    )}`,
  };
}

export function unpackProposals({ questions, proposals }: TextResult, source: () => string): Proposal[] {
  const split = proposals.indexOf('\n');
  const findings = unpackFindings(proposals.slice(split + 1), source);
  const pairs = JSON.parse(proposals.slice(0, split)) as [number, number][];
  return pairs.map(([number, index], at) => ({
    finding: findings[at]!,
    question: questions[number]!,
    index,
  }));
}

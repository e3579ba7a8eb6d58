import type { MessageArgument } from '../../core/base/finding.ts';
import type { Proposal, ProposalKind, Question } from '../../core/base/questions.ts';
import type { Packed, TextResult } from '../text-result.ts';

/**
 * The rows are one flat list, since an array for each is slow. A row is the numbers of its question and its kind, its
 * index, its offset, how far its range reaches from there, and the count of the arguments that follow.
 */
type PackedProposals = [kinds: ProposalKind[], rows: (MessageArgument | null)[]];

const ROW_HEAD = 7;

function numberOf<Item>(item: Item, numbers: Map<Item, number>): number {
  let number = numbers.get(item);
  if (number === undefined) numbers.set(item, (number = numbers.size));
  return number;
}

/** Lists each question once. */
export function packProposals(proposals: Proposal[]): Pick<Packed, 'questions' | 'proposals'> {
  if (proposals.length === 0) return { questions: '', proposals: '' };
  const questions = new Map<Question, number>();
  const kinds = new Map<ProposalKind, number>();
  const rows: MessageArgument[] = [];
  for (const { question, kind, index, offset, range, args } of proposals) {
    rows.push(numberOf(question, questions), numberOf(kind, kinds), index);
    rows.push(offset, offset - range.start, range.end - offset, args.length);
    for (const arg of args) rows.push(arg);
  }
  return {
    questions: JSON.stringify([...questions.keys()]),
    proposals: JSON.stringify([[...kinds.keys()], rows] satisfies PackedProposals),
  };
}

export function unpackProposals({ questions, packed }: TextResult): Proposal[] {
  const [kinds, rows] = JSON.parse(packed.proposals) as PackedProposals;
  const proposals: Proposal[] = [];
  for (let at = 0; at < rows.length;) {
    const head = rows.slice(at, (at += ROW_HEAD)) as number[];
    const [question = 0, kind = 0, index = 0, offset = 0, before = 0, after = 0, count = 0] = head;
    proposals.push({
      question: questions[question]!,
      kind: kinds[kind]!,
      // JSON has turned each absent argument into null.
      args: rows.slice(at, (at += count)).map((arg) => arg ?? undefined),
      offset,
      range: { start: offset - before, end: offset + after },
      index,
    });
  }
  return proposals;
}

import type { MessageArgument, Suggestion } from '../../core/base/finding.ts';
import type { Proposal, ProposalKind, Question } from '../../core/base/questions.ts';
import type { Packed, TextResult } from '../text-result.ts';

/**
 * The rows are one flat list, since an array for each is slow. A row is the numbers of its question and its kind, its
 * index, its offset, how far its range reaches from there, and the count of the arguments that follow.
 */
type PackedProposals = [
  kinds: ProposalKind[],
  rows: (MessageArgument | null)[],
  suggestionsByRow: Record<number, Suggestion>,
];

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
  const suggestions: Record<number, Suggestion> = {};
  for (const { question, kind, index, offset, range, args, suggestion } of proposals) {
    if (suggestion) suggestions[rows.length] = suggestion;
    rows.push(numberOf(question, questions), numberOf(kind, kinds), index);
    rows.push(offset, offset - range.start, range.end - offset, args.length);
    for (const arg of args) rows.push(arg);
  }
  return {
    questions: JSON.stringify([...questions.keys()]),
    proposals: JSON.stringify([[...kinds.keys()], rows, suggestions] satisfies PackedProposals),
  };
}

export function unpackProposals({ questions, packed }: TextResult): Proposal[] {
  const [kinds, rows, suggestions] = JSON.parse(packed.proposals) as PackedProposals;
  const proposals: Proposal[] = [];
  for (let at = 0; at < rows.length;) {
    const suggestion = suggestions[at];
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
      suggestion,
    });
  }
  return proposals;
}

import type { Finding, MessageArgument } from '../../core/base/finding.ts';
import { remember } from '../../core/base/memo.ts';
import type { Proposal, Question } from '../../core/base/questions.ts';
import type { Lines } from '../../core/source/lines.ts';
import type { Packed, TextResult } from '../text-result.ts';

/** What the proposals of one code have in common. */
type Kind = Pick<Finding, 'code' | 'rule' | 'severity' | 'template' | 'level' | 'help' | 'fatal'>;

/** One proposal. Its question and its kind are indexes. */
type Row = [
  question: number,
  kind: number,
  index: number,
  line: number,
  character: number,
  column: number,
  startLine: number,
  startColumn: number,
  endLine: number,
  endColumn: number,
  args: MessageArgument[],
];

/** Lists each question once. Nearly all proposals are dropped, so their messages and lines are left out. */
export function packProposals(proposals: Proposal[]): Pick<Packed, 'questions' | 'proposals'> {
  if (proposals.length === 0) return { questions: '', proposals: '' };
  const numbers = new Map<Question, number>();
  const kinds: Kind[] = [];
  const latestKinds = new Map<string, number>();
  const rows = proposals.map(({ finding, question, index }): Row => {
    const { code, rule, severity, template, level, help, fatal, line, character, column, args } = finding;
    const { startLine = line, startColumn = column, endLine = line, endColumn = column } = finding;
    let kind = latestKinds.get(code) ?? -1;
    if (kind === -1 || !isOfKind(finding, kinds[kind]!))
      latestKinds.set(code, (kind = kinds.push({ code, rule, severity, template, level, help, fatal }) - 1));
    const number = remember(numbers, question, () => numbers.size);
    return [number, kind, index, line, character, column, startLine, startColumn, endLine, endColumn, args];
  });
  return { questions: JSON.stringify([...numbers.keys()]), proposals: JSON.stringify([kinds, rows]) };
}

const isOfKind = ({ template, rule, severity, level, help }: Finding, kind: Kind): boolean =>
  template === kind.template &&
  rule === kind.rule &&
  severity === kind.severity &&
  level === kind.level &&
  help === kind.help;

/** The proposals that ask one of these questions. Their messages are still to be filled in. */
export function unpackProposals(
  { questions, packed }: TextResult,
  wanted: Pick<ReadonlySet<Question>, 'has'>,
  lines: Lines,
): Proposal[] {
  const [kinds, rows] = JSON.parse(packed.proposals) as [Kind[], Row[]];
  return rows
    .filter((row) => wanted.has(questions[row[0]]!))
    .map(
      ([number, kind, index, line, character, column, startLine, startColumn, endLine, endColumn, args]) => {
        const { code, rule, severity, template, ...extras } = kinds[kind]!;
        const finding: Finding = {
          code,
          rule,
          severity,
          message: '',
          template,
          // JSON has turned each absent argument into null.
          args: args.map((arg) => arg ?? undefined),
          line,
          character,
          column,
          startLine,
          startColumn,
          endLine,
          endColumn,
          evidence: line === 0 ? '' : lines.textOf(line),
          ...extras,
        };
        return { finding, question: questions[number]!, index };
      },
    );
}

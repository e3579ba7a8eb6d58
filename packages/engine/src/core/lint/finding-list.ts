import { IN_CONFIG, type Report } from '../base/codes.ts';
import { emptySpanAt, type Finding, type Level, type Suggestion } from '../base/finding.ts';
import { DEFAULT_INDENT } from '../base/limits.ts';
import type { Suppression } from '../base/lint-types.ts';
import { remember } from '../base/memo.ts';
import { argumentsOf, withDetail } from '../base/message.ts';
import type { Proposal, ProposalKind } from '../base/questions.ts';
import { rangeAt, type Range } from '../base/ranges.ts';
import type { LineSilencer } from '../options/file-options.ts';
import type { IgnoredBlock } from '../options/ignores.ts';
import type { Silencer } from '../options/timeline.ts';
import { placeInFile, rangeInFile } from '../source/generated.ts';
import type { Layout } from '../source/layout.ts';
import type { Lines, Position } from '../source/lines.ts';
import type { Analysis } from './analyze-program.ts';
import { ForeignComments } from './foreign-comments.ts';
import { checkNamed } from './registry.ts';
import { subjectOf } from './subject.ts';
import { severityFor, toFinding } from './to-finding.ts';

export interface Entry {
  report: Report;
  finding: Finding;
  /** Of the program that it is about. */
  analysis: Analysis;
}

/** A file has hundreds of these, and seldom needs one's finding. */
export class ProposedEntry implements Entry {
  private known: Finding | undefined;

  constructor(
    readonly report: Report,
    readonly analysis: Analysis,
    private readonly list: FindingList,
  ) {}

  get finding(): Finding {
    return (this.known ??= this.list.findingOf(this.report));
  }

  proposalAt(index: number): Proposal {
    return this.list.proposalOf(this.report, index, this.known?.suggestion);
  }
}

const NOWHERE: Position = { line: 0, column: 0, character: 0 };

export const timeOf = ({ when, offset }: Report): number => when ?? offset;

/**
 * Turns a program's reports into findings: places them, and drops those that a directive silences. It takes the
 * program's offsets, and gives the file's lines and columns.
 */
export class FindingList {
  readonly entries: Entry[] = [];
  /** The file's. */
  readonly lines: Lines;
  readonly layout: Layout;
  private readonly analysis: Analysis;
  private readonly byLine = new Map<number, LineSilencer[]>();
  private readonly latestKinds = new Map<string, ProposalKind>();
  private readonly blocks: (IgnoredBlock & Silencer)[];

  constructor(
    analysis: Analysis,
    layout: Layout,
    readonly foreignComments = new ForeignComments(layout, [analysis]),
  ) {
    this.analysis = analysis;
    this.layout = layout;
    this.lines = layout.lines;
    this.blocks = analysis.ignored.map((block) => ({
      ...block,
      // A block that is never closed also holds a finding at the very end.
      end: block.end === analysis.source.text.length ? Infinity : block.end,
      offset: block.comment,
      directive: 'ignore:start',
    }));
    for (const silencer of analysis.options.lineSilencers) {
      const line = this.lineAt(silencer.place) + (silencer.isForNextLine ? 1 : 0);
      remember(this.byLine, line, () => []).push(silencer);
    }
    // Positions are cheapest to find in the order of the text.
    for (const report of analysis.reports.toSorted((a, b) => a.offset - b.offset)) this.add(report);
  }

  get silencers(): Silencer[] {
    const opened = this.blocks.filter(({ comment }) => comment >= 0);
    return [...this.analysis.options.silencers, ...opened].sort((a, b) => a.offset! - b.offset!);
  }

  /** Without those that another rendering of a template has too. */
  get ownSilencers(): Silencer[] {
    return this.silencers.filter(({ offset = 0 }) => this.analysis.template?.owns(offset) ?? true);
  }

  get suppressions(): Suppression[] {
    return this.ownSilencers.map(({ offset = 0, directive }) => ({ line: this.lineAt(offset), directive }));
  }

  lineAt(offset: number): number {
    return offset === IN_CONFIG ? 0 : this.lines.lineAt(placeInFile(this.analysis.source, offset));
  }

  positionAt(offset: number): Position {
    return offset === IN_CONFIG
      ? NOWHERE
      : this.lines.positionAt(placeInFile(this.analysis.source, offset), this.tabWidth);
  }

  add(report: Report): void {
    if (this.analysis.template?.admits(report) === false) return;
    const { question, code } = report;
    const silencer = this.silencerOf(report);
    if (silencer && question) (silencer.proposals ??= []).push({ question, code });
    else if (silencer) silencer.isUsed = true;
    else if (!this.analysis.file || !this.foreignComments.silences(report, this.analysis))
      this.addUnsilenced(report);
  }

  addUnsilenced(report: Report): void {
    const level = this.levelOf(report);
    if (level === 'off') return;
    const { analysis } = this;
    this.entries.push(
      report.question
        ? new ProposedEntry(report, analysis, this)
        : { report, finding: this.findingOf(report), analysis },
    );
  }

  findingOf(report: Report): Finding {
    const position = this.positionAt(report.offset);
    const span = report.offset === IN_CONFIG ? emptySpanAt(0, 0) : this.lines.spanOf(this.subjectOf(report));
    const level = this.levelOf(report) as Level | undefined;
    const finding = toFinding(report, position, span, this.layout.evidenceOn(position.line), level);
    // A rule that counts columns itself does not see the markup before a script's first line.
    if (report.character !== undefined && position.column - 1 > report.offset)
      finding.character += position.column - 1 - report.offset;
    return finding;
  }

  proposalOf(report: Report, index: number, suggestion: Suggestion | undefined): Proposal {
    const { offset } = report;
    const isPlaced = offset !== IN_CONFIG;
    return {
      question: report.question!,
      kind: this.kindOf(report),
      args: argumentsOf(report),
      offset: isPlaced ? placeInFile(this.analysis.source, offset) : offset,
      range: isPlaced ? this.subjectOf(report) : { start: offset, end: offset },
      index,
      suggestion,
    };
  }

  /** The entries in JSHint's order, or under `modern` in the order of their places. */
  sorted(): Entry[] {
    const { modern } = this.analysis.options.timeline.last.options;
    const keyOf = modern ? ({ offset }: Report): number => offset : timeOf;
    const rankOf = ({ report }: Entry): number => report.rank ?? 0;
    return this.entries.toSorted((a, b) => keyOf(a.report) - keyOf(b.report) || rankOf(a) - rankOf(b));
  }

  private levelOf({ rule, code }: Report): Level | 'off' | undefined {
    const level = this.analysis.options.config.options.named.levelOf(rule, code);
    return level && !checkNamed(rule)?.isRequired ? level : undefined;
  }

  private get tabWidth(): number {
    return this.analysis.options.config.options.indent || DEFAULT_INDENT;
  }

  private kindOf(report: Report): ProposalKind {
    const { code, rule, help } = report;
    const template = withDetail(report.template, report);
    const latest = this.latestKinds.get(code);
    if (latest?.template === template && latest.rule === rule && latest.help === help) return latest;
    const level = this.levelOf(report) as Level | undefined;
    const kind = {
      code,
      rule,
      severity: severityFor(report, level),
      template,
      level,
      help,
      tabWidth: this.tabWidth,
    };
    this.latestKinds.set(code, kind);
    return kind;
  }

  private subjectOf(report: Report): Range {
    const { source, file } = this.analysis;
    return rangeInFile(source, subjectOf(report, source.text, file));
  }

  private silencerOf(report: Report): Silencer | undefined {
    const { code, rule, offset } = report;
    const { options, file } = this.analysis;
    // Without a tree nothing else was checked, so silence would be a false pass.
    if (!file) return undefined;
    const onLine = this.byLine.size > 0 ? this.byLine.get(this.lineAt(offset)) : undefined;
    const local =
      rangeAt(this.blocks, offset) ??
      onLine?.find(({ targets }) => targets.length === 0 || targets.includes(code) || targets.includes(rule));
    const silencer = local ?? options.timeline.silencerOf(report, report.silencedAt ?? [timeOf(report)]);
    // `rules` outranks a `-W033` in the config.
    return silencer?.offset === undefined && this.levelOf(report) ? undefined : silencer;
  }
}

// A template is linted as what the server may send. One rendering after another is made until each branch has been
// in one, and a report stands only if it comes up in every rendering that shows its place.
import { reportsOf, type Report } from '../../base/codes.ts';
import { remember } from '../../base/memo.ts';
import { rangeAt } from '../../base/ranges.ts';
import {
  branchAt,
  choicesOf,
  selectLeast,
  selectMost,
  withParents,
  type Branch,
  type Choice,
} from '../../source/templates/choices.ts';
import type { Template } from '../../source/templates/template.ts';
import type { Analysis } from '../analyze-program.ts';
import { unreadTemplate } from '../page-checks.ts';
import { doubtsAbout } from './doubts.ts';
import { Renderer, type Rendering } from './renderer.ts';
import type { ScriptReader } from './script-reader.ts';
import { blameFor } from './unread.ts';

/** Each costs a lint of the file, so a large one gets fewer. */
const mostRenderingsOf = ({ text }: Template): number => Math.min(200, Math.max(20, 4_000_000 / text.length));

const keyOf = ({ offset, code }: Report, { source }: Analysis): string => `${source.offset + offset} ${code}`;

/** A rendering as a witness for or against the reports of another. */
class Witness {
  private readonly keys: Set<string>;
  /** By their offsets. */
  private readonly scripts: Map<number, Analysis>;

  constructor(readonly rendering: Rendering) {
    const { analyses } = rendering;
    this.keys = new Set(analyses.flatMap((each) => each.reports.map((report) => keyOf(report, each))));
    this.scripts = new Map(analyses.map((each) => [each.source.offset, each]));
  }

  has({ source }: Analysis): boolean {
    return this.scripts.get(source.offset)?.source.text === source.text;
  }

  shows(offset: number, { source }: Analysis): boolean {
    const isRead = this.scripts.get(source.offset)?.file !== undefined;
    return isRead && !rangeAt(this.rendering.hidden, source.offset + offset);
  }

  contradicts(report: Report, analysis: Analysis): boolean {
    return this.shows(report.offset, analysis) && !this.keys.has(keyOf(report, analysis));
  }
}

class TemplateLint {
  /** Together they show each branch. */
  private readonly covering: Witness[] = [];
  /** For a branch, or for the code outside all: the rendering that has as little else as can be. */
  private readonly leanest = new Map<Branch | undefined, Witness | undefined>();
  private readonly unread: Set<Branch>;

  constructor(
    private readonly template: Template,
    private readonly choices: readonly Choice[],
    private readonly renderer: Renderer,
    private readonly filename: string,
  ) {
    this.unread = new Set(choices.flatMap(({ branches }) => branches));
  }

  run(): Analysis[] {
    do this.cover();
    while (this.unread.size > 0 && this.covering.length < mostRenderingsOf(this.template));
    const analyses = this.covering.flatMap((witness) => this.ownAnalysesOf(witness));
    this.reportFaults(analyses[0]!);
    return analyses;
  }

  private cover(): void {
    const { choices, unread } = this;
    const wanted = selectMost(choices, withParents(unread));
    // The first rendering is free to leave out any branch. Each later one has to show one more.
    const first = [...unread]
      .filter((branch) => this.covering.length > 0 && isTaken(branch, wanted))
      .slice(0, 1);
    const rendering = this.renderer.render(wanted, withParents(first));
    for (const branch of unread) if (isTaken(branch, rendering.selection)) unread.delete(branch);
    this.covering.push(new Witness(rendering));
  }

  /** The scripts of which a rendering is the first to show some part, each with the reports on those parts. */
  private ownAnalysesOf(witness: Witness): Analysis[] {
    const { rendering } = witness;
    const earlier = this.covering.slice(0, this.covering.indexOf(witness));
    const doubts = doubtsAbout(rendering, this.template, this.choices);
    return rendering.analyses.filter((analysis, index) => {
      if (this.template.page && index === 0) return earlier.length === 0;
      if (earlier.some((each) => each.has(analysis))) return false;
      const owns = (offset: number): boolean => !earlier.some((each) => each.shows(offset, analysis));
      const admits = (report: Report): boolean => owns(report.offset) && !doubts.cover(report, analysis);
      if (analysis.file) {
        analysis.reports = analysis.reports.filter(
          (report) => admits(report) && this.holds(report, analysis, rendering),
        );
        const kept = new Set(analysis.reports);
        analysis.file.reports = analysis.file.reports.filter((report) => kept.has(report));
      }
      analysis.template = { tags: this.template.tags, owns, admits };
      return true;
    });
  }

  private holds(report: Report, analysis: Analysis, owner: Rendering): boolean {
    if (this.choices.length === 0 || report.offset < 0) return true;
    if (this.covering.some((witness) => witness.contradicts(report, analysis))) return false;
    const branch = branchAt(this.choices, analysis.source.offset + report.offset);
    const leanest = remember(this.leanest, branch, () => {
      const kept = withParents(branch ? [branch] : []);
      if (this.leanest.size >= mostRenderingsOf(this.template) || kept.size === this.choices.length)
        return undefined;
      return new Witness(this.renderer.render(selectLeast(this.choices, kept, owner.selection), kept));
    });
    return !leanest?.contradicts(report, analysis);
  }

  /** A script gets one report that it does not parse, from the first rendering in which it does not. */
  private reportFaults(first: Analysis): void {
    const told = new Set<number>();
    const notes: Report[] = [];
    for (const { rendering } of this.covering) {
      for (const analysis of rendering.analyses.filter(({ file }) => !file)) {
        const { offset } = analysis.source;
        const note = told.has(offset)
          ? undefined
          : blameFor(analysis, rendering, this.template, this.filename);
        if (note || told.has(offset)) analysis.reports = analysis.reports.filter(({ isFatal }) => !isFatal);
        if (note) notes.push(note);
        told.add(offset);
      }
    }
    const [skipped] = this.unread;
    if (skipped)
      notes.push(reportsOf(unreadTemplate)('W600', skipped.start, { detail: 'it has too many branches' }));
    // A script without a tree heeds no directive, and so would not heed the config either.
    const { timeline } = first.options;
    first.reports = [...first.reports, ...notes.filter((note) => !timeline.silencerOf(note, [0]))];
  }
}

const isTaken = (branch: Branch | undefined, selection: Rendering['selection']): boolean =>
  !branch || (selection.get(branch.choice) === branch && isTaken(branch.choice.parent, selection));

export function analyzeTemplate(template: Template, reader: ScriptReader): Analysis[] {
  const choices = choicesOf(template);
  return new TemplateLint(
    template,
    choices,
    new Renderer(template, choices, reader),
    reader.settings.filename ?? '',
  ).run();
}

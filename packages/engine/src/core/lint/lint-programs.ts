import { reportsOf } from '../base/codes.ts';
import type { LintSettings } from '../base/lint-types.ts';
import { remember } from '../base/memo.ts';
import type { Silencer } from '../options/timeline.ts';
import { Layout } from '../source/layout.ts';
import { programOf } from '../source/programs.ts';
import { analyzeProgram, type Analysis, type Context } from './analyze-program.ts';
import { isOn } from './check-table.ts';
import { setUpChecks } from './custom-checks/checks.ts';
import { addEvaluatedCode } from './evaluated-code.ts';
import type { Extension, LintedProgram } from './extension.ts';
import { unusedDirective } from './file-finding.ts';
import { FindingList } from './finding-list.ts';
import { ForeignComments } from './foreign-comments.ts';
import { analyzeText } from './analyze-text.ts';

export type { LintedProgram };

let lastPrereq: { texts: readonly string[]; analyses: Analysis[] } = { texts: [], analyses: [] };

function analyzePrereq(texts: readonly string[] = []): Analysis[] {
  if (
    texts.length !== lastPrereq.texts.length ||
    texts.some((text, index) => text !== lastPrereq.texts[index])
  ) {
    const analyses = texts.map((text) => analyzeProgram(programOf(text), {}, { prereq: [] }));
    lastPrereq = { texts: [...texts], analyses };
  }
  return lastPrereq.analyses;
}

function listPrograms(text: string, settings: LintSettings, context: Context): LintedProgram[] {
  const { analyses, sources } = analyzeText(text, settings, context);
  const layout = new Layout(text, sources);
  const comments = new ForeignComments(layout, analyses);
  return analyses.map((analysis) => ({ analysis, list: new FindingList(analysis, layout, comments) }));
}

function reportUnusedSilencers(programs: LintedProgram[], reread: () => LintedProgram[]): void {
  // What a blanked block silences shows only when it is read.
  const withBlocks = programs.some(({ analysis }) => analysis.ignored.length > 0) ? reread() : programs;
  const keyOf = ({ offset = 0, directive }: Silencer, { source }: Analysis): string =>
    `${source.offset} ${offset} ${directive}`;
  // Each rendering of a template has a copy of a directive.
  const copies = new Map<string, Silencer[]>();
  for (const { analysis, list } of withBlocks)
    for (const silencer of list.silencers)
      remember(copies, keyOf(silencer, analysis), () => []).push(silencer);
  // Without a tree, no directive had the chance to silence anything.
  for (const { analysis, list } of programs.filter((each) => each.analysis.file)) {
    for (const silencer of list.ownSilencers) {
      const alike = copies.get(keyOf(silencer, analysis)) ?? [];
      if (silencer.isUsed || alike.some(({ isUsed }) => isUsed)) continue;
      const silenced = alike.flatMap(({ proposals = [] }) => proposals);
      const question = silenced.length > 0 ? { kind: 'unneeded' as const, silenced } : undefined;
      list.addUnsilenced(
        reportsOf(unusedDirective)('W200', silencer.offset ?? 0, { a: silencer.directive, question }),
      );
    }
  }
}

export function extensionFor(text: string, { modules }: LintSettings): Extension | undefined {
  return modules?.length ? setUpChecks(text, modules) : undefined;
}

/** Lints each program of a text: the text itself, or the scripts in it. There is always at least one. */
export function lintPrograms(
  text: string,
  given: LintSettings,
  extension = extensionFor(text, given),
): LintedProgram[] {
  const settings = extension?.globals
    ? { ...given, globals: { ...given.globals, ...extension.globals } }
    : given;
  const context: Context = { prereq: analyzePrereq(given.prereq), hasModules: extension !== undefined };
  const programs = listPrograms(text, settings, context);
  for (const { analysis, list } of programs) addEvaluatedCode(list, analysis, settings);
  // The code of a template is generated, and its nodes have no ranges in the file.
  extension?.play(programs.filter(({ analysis }) => !analysis.source.pieces));
  const { options } = programs[0]!.analysis.options.config;
  if (settings.reportUnusedDirectives || isOn(unusedDirective, unusedDirective, 'W200', options))
    reportUnusedSilencers(programs, () => listPrograms(text, settings, { ...context, readsIgnored: true }));
  return programs;
}

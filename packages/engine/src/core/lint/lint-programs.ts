import { reportsOf } from '../base/codes.ts';
import type { LintSettings } from '../base/lint-types.ts';
import { isModern } from '../options/options.ts';
import { PRESETS } from '../options/presets.ts';
import { Layout } from '../source/layout.ts';
import { markupOf, programOf } from '../source/programs.ts';
import { analyzeProgram, type Analysis, type Context } from './analyze-program.ts';
import { isOn } from './check-table.ts';
import { setUpChecks } from './custom-checks/checks.ts';
import { addEvaluatedCode } from './evaluated-code.ts';
import type { Extension, LintedProgram } from './extension.ts';
import { unusedDirective } from './file-finding.ts';
import { FindingList } from './finding-list.ts';
import { ForeignComments } from './foreign-comments.ts';
import { analyzeScripts } from './scripts/analyze-scripts.ts';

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
  const { options = {}, filename, extract } = settings;
  const markup = markupOf(text, filename, extract, isModern({ ...PRESETS.get(options.extends), ...options }));
  const analyses = markup
    ? analyzeScripts(text, markup, settings, context)
    : [analyzeProgram(programOf(text, settings.filename), settings, context)];
  const layout = new Layout(
    text,
    analyses.map(({ source }) => source),
  );
  const comments = new ForeignComments(layout, analyses);
  return analyses.map((analysis) => ({ analysis, list: new FindingList(analysis, layout, comments) }));
}

function reportUnusedSilencers(programs: LintedProgram[], reread: () => LintedProgram[]): void {
  // What a blanked block silences shows only when it is read.
  const withBlocks = programs.some(({ analysis }) => analysis.ignored.length > 0) ? reread() : programs;
  programs.forEach(({ analysis, list }, at) => {
    // Without a tree, no directive had the chance to silence anything.
    if (!analysis.file) return;
    const { silencers } = withBlocks[at]!.list;
    list.silencers.forEach(({ offset = 0, directive, isUsed }, index) => {
      if (isUsed || silencers[index]?.isUsed) return;
      const silenced = silencers[index]?.proposals;
      list.addUnsilenced(
        reportsOf(unusedDirective)('W200', offset, {
          a: directive,
          question: silenced && { kind: 'unneeded', silenced },
        }),
      );
    });
  });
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

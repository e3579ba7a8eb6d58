import type { LintOptions, LintSettings } from '../base/lint-types.ts';
import { isModern } from '../base/modes.ts';
import { PRESETS } from '../options/presets.ts';
import { markupOf, programOf, programsIn, type ProgramSource } from '../source/programs.ts';
import { detectLanguage, type Detected } from '../source/templates/detect.ts';
import { LANGUAGE_NAMES } from '../source/templates/file-types.ts';
import { templateKindOf, type TemplateKind } from '../source/templates/kind.ts';
import { readTemplate } from '../source/templates/template.ts';
import { analyzeProgram, type Analysis, type Context } from './analyze-program.ts';
import { analyzeScripts } from './scripts/analyze-scripts.ts';
import { checkPage } from './site/check-page.ts';
import { PageView } from './site/page-view.ts';
import { analyzeTemplate } from './templates/analyze-template.ts';
import { ScriptReader } from './templates/script-reader.ts';

export interface AnalyzedText {
  analyses: Analysis[];
  /** Its programs as they are written. */
  sources: ProgramSource[];
}

/** Has a config nothing in it that JSHint lacks and that bears on templates? */
const isForJshint = (options: LintOptions): boolean =>
  !isModern(options) && ['bugs', 'suspect', 'rules', 'scripts', 'templates'].every((name) => !options[name]);

function asWritten(text: string, settings: LintSettings, context: Context, modern: boolean): AnalyzedText {
  const markup = markupOf(text, settings.filename, settings.extract, modern);
  const analyses = markup
    ? analyzeScripts(text, markup, settings, context)
    : [analyzeProgram(programOf(text, settings.filename), settings, context)];
  return { analyses, sources: analyses.map(({ source }) => source) };
}

function asTemplate(
  text: string,
  kind: TemplateKind,
  detected: Detected | undefined,
  reader: ScriptReader,
): AnalyzedText {
  const template = readTemplate(text, kind, detected, (marks, script) =>
    reader.tagsAmong(marks, script, text),
  );
  const analyses = analyzeTemplate(template, reader);
  if (!template.page) return { analyses, sources: [] };
  const whole = analyses[0]!;
  whole.page = new PageView(template, template.page);
  whole.reports = [
    ...whole.reports,
    ...(reader.settings.isInProject ? checkPage(whole.page, whole.options) : []),
  ];
  return { analyses, sources: programsIn(text, template.page) };
}

/** Takes each program of a text through the steps: the text itself, its scripts, or what a server makes of them. */
export function analyzeText(text: string, settings: LintSettings, context: Context): AnalyzedText {
  const { filename = '', extract } = settings;
  const options = { ...PRESETS.get(settings.options?.extends), ...settings.options };
  const kind = templateKindOf(text, filename, extract, options);
  const isScript = kind === 'script';
  if (!kind || isForJshint(options)) {
    const written = asWritten(text, settings, context, isModern(options));
    // JSHint takes a script that starts with a tag for a page, and reads none of it.
    const isRead =
      written.analyses.every(({ isValid }) => isValid) && (!isScript || written.sources[0]!.text === text);
    if (!kind || isRead) return written;
  }
  const named = LANGUAGE_NAMES.find((name) => name === options.templates);
  const detected =
    options.templates === false ? undefined : detectLanguage(text, filename, { named, isScript });
  return asTemplate(text, kind, detected, new ScriptReader(settings, context));
}

// An entry of the build, loaded on first use: all that it takes to read a page or a template.
import type { LintOptions, LintSettings } from '../../base/lint-types.ts';
import { programsIn } from '../../source/programs.ts';
import { detectLanguage } from '../../source/templates/detect.ts';
import { LANGUAGE_NAMES } from '../../source/templates/file-types.ts';
import type { TemplateKind } from '../../source/templates/kind.ts';
import { readTemplate } from '../../source/templates/template.ts';
import type { Context } from '../analyze-program.ts';
import type { AnalyzedText } from '../analyze-text.ts';
import { analyzeTemplate } from './analyze-template.ts';
import { checkPage } from './check-page.ts';
import { PageView } from './page-view.ts';
import { ScriptReader } from './script-reader.ts';

export function analyzeAsTemplate(
  text: string,
  { kind, templates }: { kind: TemplateKind; templates: LintOptions['templates'] },
  settings: LintSettings,
  context: Context,
): AnalyzedText {
  const named = LANGUAGE_NAMES.find((name) => name === templates);
  const detected =
    templates === false
      ? undefined
      : detectLanguage(text, settings.filename ?? '', { named, isScript: kind === 'script' });
  const reader = new ScriptReader(settings, context);
  const template = readTemplate(text, kind, detected, (marks, script) =>
    reader.tagsAmong(marks, script, text),
  );
  const analyses = analyzeTemplate(template, reader);
  if (!template.page) return { analyses, sources: [] };
  const whole = analyses[0]!;
  whole.page = new PageView(template, template.page);
  if (settings.isInProject) whole.reports = [...whole.reports, ...checkPage(whole.page, whole.options)];
  return { analyses, sources: programsIn(text, template.page) };
}

import type { LintOptions, LintSettings } from '../base/lint-types.ts';
import { isModern } from '../base/modes.ts';
import { library } from '../base/platform.ts';
import { PRESETS } from '../options/presets.ts';
import { markupOf, programOf, type ProgramSource } from '../source/programs.ts';
import { scriptMadeBy } from '../source/templates/file-types.ts';
import { templateKindOf } from '../source/templates/kind.ts';
import { analyzeProgram, type Analysis, type Context } from './analyze-program.ts';
import { analyzeScripts } from './scripts/analyze-scripts.ts';

/** A longer script that parses is taken as it is. Sifting its every `{{` would cost two more parses. */
const LONGEST_FILLED_SCRIPT = 100_000;

const reading = library('templates');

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

/** Takes each program of a text through the steps: the text itself, its scripts, or what a server makes of them. */
export function analyzeText(text: string, settings: LintSettings, context: Context): AnalyzedText {
  const { filename = '', extract } = settings;
  const options = { ...PRESETS.get(settings.options?.extends), ...settings.options };
  const kind = templateKindOf(text, filename, extract, options);
  const isScript = kind === 'script';
  const isBundle = isScript && text.length > LONGEST_FILLED_SCRIPT && !scriptMadeBy(filename);
  if (!kind || isBundle || isForJshint(options)) {
    const written = asWritten(text, settings, context, isModern(options));
    // JSHint takes a script that starts with a tag for a page, and reads none of it.
    const isRead =
      written.analyses.every(({ isValid }) => isValid) && (!isScript || written.sources[0]!.text === text);
    if (!kind || isRead) return written;
  }
  return reading().analyzeAsTemplate(text, { kind, templates: options.templates }, settings, context);
}

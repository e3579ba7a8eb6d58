import type { LintOptions, LintSettings } from '../../base/lint-types.ts';
import { isModern } from '../../options/options.ts';
import { programsIn, type ProgramSource } from '../../source/programs.ts';
import { choicesOf } from '../../source/templates/choices.ts';
import { detectLanguage } from '../../source/templates/detect.ts';
import {
  isPage,
  LANGUAGE_NAMES,
  languageOfExtension,
  scriptMadeBy,
} from '../../source/templates/file-types.ts';
import { readTemplate } from '../../source/templates/template.ts';
import type { Analysis, Context } from '../analyze-program.ts';
import { analyzeTemplate } from './analyze-template.ts';
import { Renderer } from './renderer.ts';
import { ScriptReader } from './script-reader.ts';

const CODE = /\.(?:[cm]?[jt]s|[jt]sx|gs)$/i;
const NEVER_TEMPLATE = /\.(?:vue|svelte|astro|json)$/i;
const STARTS_WITH_TAG = /^(?:\s*(?:\{[{%#!]|@[a-z{*(])|---\r?\n)/;
const HOLDS_MARKUP = /<[a-z!]/i;

/** Undefined for a text that is neither a page nor a script which the server fills in. */
function kindOf(
  text: string,
  { filename = '', extract, options = {} }: LintSettings,
): 'page' | 'script' | undefined {
  const { templates } = options;
  if (NEVER_TEMPLATE.test(filename)) return undefined;
  if (templates !== false && scriptMadeBy(filename)) return /^\s*<script\b/im.test(text) ? 'page' : 'script';
  if (extract === 'always' || (extract === 'auto' && /^\s*</.test(text))) return 'page';
  if (templates === false) return undefined;
  if (CODE.test(filename)) return templates || text.startsWith('---') ? 'script' : undefined;
  if (isPage(filename) && (templates || extract === 'auto')) return 'page';
  if (languageOfExtension(filename) && isModern(options)) return 'page';
  return extract === 'auto' && STARTS_WITH_TAG.test(text) && HOLDS_MARKUP.test(text) ? 'page' : undefined;
}

/** Has a config nothing in it that JSHint lacks and that bears on templates? */
const isForJshint = (options: LintOptions = {}): boolean =>
  !isModern(options) && ['bugs', 'suspect', 'rules', 'scripts', 'templates'].every((name) => !options[name]);

export interface AnalyzedText {
  analyses: Analysis[];
  /** Its programs as they are written. */
  sources: ProgramSource[];
}

/** Analyses a page or a template. `asWritten` does so for any other text, and as JSHint would read this one. */
export function analyzeText(
  text: string,
  settings: LintSettings,
  context: Context,
  asWritten: () => Analysis[],
): AnalyzedText {
  const plain = (analyses = asWritten()): AnalyzedText => ({
    analyses,
    sources: analyses.map(({ source }) => source),
  });
  const kind = kindOf(text, settings);
  if (!kind) return plain();
  const { filename = '', options = {} } = settings;
  const isScript = kind === 'script';
  if (isForJshint(options)) {
    const analyses = asWritten();
    const hasMissedIt = isScript && analyses[0]!.source.text !== text;
    if (!hasMissedIt && analyses.every(({ isValid }) => isValid)) return plain(analyses);
  }

  const named = LANGUAGE_NAMES.find((name) => name === options.templates);
  const detected =
    options.templates === false ? undefined : detectLanguage(text, filename, { named, isScript });
  if (isScript && !detected) return plain();
  const reader = new ScriptReader(settings, context);
  const template = readTemplate(text, kind, detected, (marks, script) =>
    reader.tagsAmong(marks, script, text),
  );
  const choices = choicesOf(template);
  return {
    analyses: analyzeTemplate(
      template,
      choices,
      new Renderer(template, choices, reader, { settings, context }),
    ),
    sources: template.page ? programsIn(text, template.page) : [],
  };
}

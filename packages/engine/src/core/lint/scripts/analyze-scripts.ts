import { IN_CONFIG } from '../../base/codes.ts';
import type { LintSettings } from '../../base/lint-types.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { namesIn, type Markup } from '../../source/embedded.ts';
import { languageOf, programOf, programsIn, templateIn, type ProgramSource } from '../../source/programs.ts';
import { toSyntaxReport } from '../../syntax/syntax-error.ts';
import { gatherReports, readProgram, runRules, type Analysis, type Context } from '../analyze-program.ts';
import { checkAcrossScripts } from './across-scripts.ts';
import type { Mentions } from './compiler.ts';
import { Component } from './component.ts';
import { SharedDirectives } from './shared-directives.ts';
import { isConstant, SharedNames, topLevelOf } from './shared-names.ts';

const sharesAnything = ({ embedding }: ProgramSource): boolean => embedding?.shares !== 'none';

function mentionsIn(
  text: string,
  markup: Markup,
  programs: readonly Analysis[],
  isModern: boolean,
): Mentions {
  const skipped = markup.skipped.map(({ start, end }) => text.slice(start, end));
  const broken = programs.filter(({ file }) => !file).map(({ source }) => source);
  // JSHint does not look at a page's event handlers, and without `modern` a template is not parsed.
  const code = isModern
    ? markup.code
    : markup.kind === 'page'
      ? []
      : [...markup.code, markup.template?.text ?? ''];
  return {
    used: namesIn([...code, ...skipped, ...broken.map((source) => source.text)]),
    declared: namesIn([...skipped, ...broken.filter(sharesAnything).map((source) => source.text)]),
  };
}

/** To a script, the names of the others are globals, and those of its own that they use are exported. */
function introduce(file: LintedFile, names: SharedNames, { used, declared }: Mentions): void {
  const { globals, scopes, source } = file;
  for (const { id } of scopes.unresolved) {
    const shared = names.firstOf(id.name);
    if (shared) globals.add(id.name, !isConstant(shared.binding));
    else if (declared.has(id.name) && !globals.has(id.name)) globals.add(id.name, true);
  }
  if (!sharesAnything(source)) return;
  for (const binding of topLevelOf(file))
    if (used.has(binding.name) || names.isNeededElsewhere(binding, file)) globals.exported.add(binding.name);
  for (const name of globals.declared.keys())
    if (used.has(name) || names.isUsedElsewhere(name, file)) globals.exported.add(name);
}

/** Runs the rules on scripts that see each other's names. */
function checkTogether(scripts: readonly Analysis[], mentions: Mentions): void {
  const files = scripts.flatMap(({ file }) => file ?? []);
  const names = new SharedNames(files);
  const siblings = files.filter(({ source }) => sharesAnything(source));
  for (const file of siblings) file.siblings = siblings;
  for (const file of files) introduce(file, names, mentions);
  checkAcrossScripts(
    scripts.filter(runRules).map(({ file }) => file!),
    names,
  );
}

/** An empty program that stands for the file as a whole, and holds the findings about its config and its markup. */
function readWhole(text: string, markup: Markup, settings: LintSettings, context: Context): Analysis {
  const whole = readProgram(programOf('', `.${languageOf(markup)}`), settings, context);
  const problems = [...markup.problems];
  if (markup.fault && whole.options.config.options.modern) problems.push(toSyntaxReport(markup.fault, text));
  whole.reports = [...whole.options.problems, ...problems];
  whole.markupComments = markup.comments;
  whole.isValid = problems.every(({ code }) => !code.startsWith('E'));
  return whole;
}

/**
 * Takes each script of a page or a component through the steps as a program of its own. The file as a whole comes
 * before them, and a component's template after them.
 */
export function analyzeScripts(
  text: string,
  markup: Markup,
  settings: LintSettings,
  context: Context,
): Analysis[] {
  const whole = readWhole(text, markup, settings, context);
  const directives = new SharedDirectives(whole.options);
  const scripts = programsIn(text, markup).map((source) => {
    if (!sharesAnything(source)) return readProgram(source, settings, context);
    const script = readProgram(source, settings, { ...context, earlier: directives });
    directives.takeFrom(script);
    return script;
  });
  const { modern } = whole.options.timeline.last.options;
  const source = modern ? templateIn(markup) : undefined;
  const template = source && readProgram(source, settings, { ...context, earlier: directives });
  const programs = template ? [...scripts, template] : scripts;
  for (const { file } of programs)
    if (file) directives.shareGlobals(file.settings, file.scopes.unresolvedByName.keys());

  const mentions = mentionsIn(text, markup, programs, modern);
  for (const name of whole.options.globals.exported) mentions.used.add(name);
  const ofKind = (kind: string): Analysis[] =>
    scripts.filter(({ source }) => source.embedding!.kind === kind);
  const component = markup.format && new Component(markup, ofKind('component'), template, mentions);
  checkTogether(ofKind('page'), mentions);
  checkTogether(ofKind('component'), mentions);
  if (template) runRules(template);
  for (const each of programs)
    each.reports = gatherReports(each).filter(({ offset }) => offset !== IN_CONFIG);
  component?.finish();
  return [whole, ...programs];
}

import { IN_CONFIG } from '../../base/codes.ts';
import type { LintSettings } from '../../base/lint-types.ts';
import type { LintedFile } from '../../rules/linted-file.ts';
import { namesIn, type Markup } from '../../source/embedded.ts';
import { programOf, programsIn, type ProgramSource } from '../../source/programs.ts';
import { readProgram, gatherReports, runRules, type Analysis, type Context } from '../analyze-program.ts';
import { checkAcrossScripts } from './across-scripts.ts';
import { SharedDirectives } from './shared-directives.ts';
import { isConstant, SharedNames, topLevelOf } from './shared-names.ts';

/** The names that code without a tree mentions. */
interface Mentions {
  used: Set<string>;
  /** It may declare any of these, so calling them undefined would only echo the fault. */
  declared: Set<string>;
}

const sharesAnything = ({ embedding }: ProgramSource): boolean => embedding?.shares !== 'none';

function mentionsIn(text: string, markup: Markup, scripts: readonly Analysis[], isModern: boolean): Mentions {
  const skipped = markup.skipped.map(({ start, end }) => text.slice(start, end));
  const broken = scripts.filter(({ file }) => !file).map(({ source }) => source);
  // JSHint does not look at a page's event handlers.
  const code = markup.kind === 'component' || isModern ? markup.code : [];
  return {
    used: namesIn([...code, ...skipped, ...broken.map((source) => source.text)]),
    declared: namesIn([...skipped, ...broken.filter(sharesAnything).map((source) => source.text)]),
  };
}

/** To a script, the names of the others are globals, and those of its own that they use are exported. */
function introduce(
  file: LintedFile,
  names: SharedNames,
  isUsed: (name: string) => boolean,
  { declared }: Mentions,
): void {
  const { globals, scopes, source } = file;
  for (const { id } of scopes.unresolved) {
    const shared = names.firstOf(id.name);
    if (shared) globals.add(id.name, !isConstant(shared.binding));
    else if (declared.has(id.name) && !globals.has(id.name)) globals.add(id.name, true);
  }
  if (!sharesAnything(source)) return;
  for (const binding of topLevelOf(file))
    if (isUsed(binding.name) || names.isNeededElsewhere(binding, file)) globals.exported.add(binding.name);
  for (const name of globals.declared.keys())
    if (isUsed(name) || names.isUsedElsewhere(name, file)) globals.exported.add(name);
}

/**
 * Takes each script of a page or a component through the steps as a program of its own. First in the result is
 * an empty program that stands for the file as a whole, and holds the findings about its config and its markup.
 */
export function analyzeScripts(
  text: string,
  markup: Markup,
  settings: LintSettings,
  context: Context,
): Analysis[] {
  const sources = programsIn(text, markup);
  const isTypeScript = markup.kind === 'component' && sources.some(({ dialect }) => dialect.typescript);
  const whole = readProgram(programOf('', isTypeScript ? '.ts' : ''), settings, context);
  whole.reports = [...whole.options.problems, ...markup.problems];
  whole.markupComments = markup.comments;
  whole.isValid = markup.problems.every(({ code }) => !code.startsWith('E'));

  const directives = new SharedDirectives(whole.options);
  const scripts = sources.map((source) => {
    if (!sharesAnything(source)) return readProgram(source, settings, context);
    const script = readProgram(source, settings, { ...context, earlier: directives });
    directives.takeFrom(script);
    return script;
  });

  const files = scripts.flatMap(({ file }) => file ?? []);
  const names = new SharedNames(files);
  const mentions = mentionsIn(text, markup, scripts, whole.options.timeline.last.options.modern);
  const isUsed = (name: string): boolean =>
    mentions.used.has(name) || whole.options.globals.exported.has(name);
  const siblings = files.filter(({ source }) => sharesAnything(source));
  for (const file of siblings) file.siblings = siblings;
  for (const file of files) {
    directives.shareGlobals(file.settings, new Set(file.scopes.unresolvedByName.keys()));
    introduce(file, names, isUsed, mentions);
  }

  const checked = scripts.filter(runRules).map(({ file }) => file!);
  checkAcrossScripts(checked, names);
  for (const script of scripts)
    script.reports = gatherReports(script).filter(({ offset }) => offset !== IN_CONFIG);
  return [whole, ...scripts];
}

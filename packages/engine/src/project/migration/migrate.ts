import { join } from 'node:path';
import type { LintOptions } from '../../core/base/lint-types.ts';
import { remember } from '../../core/base/memo.ts';
import { portablePath } from '../../files/paths.ts';
import type { Project } from '../project.ts';
import { selectFiles } from '../select/select.ts';
import { EslintSource } from './eslint-source.ts';
import { anyOf, withEndings } from './globs.ts';
import { inferIgnores } from './infer-ignores.ts';
import { inferOverrides, type Settings } from './infer-overrides.ts';
import { OXLINT_CONFIG, OxlintSource } from './oxlint-source.ts';
import { describeMissingEslint, describeOutcome, type Outcome } from './report.ts';
import { Samples } from './samples.ts';
import type { Source } from './source.ts';
import { toOptions, Translator } from './translate.ts';

/** What the configs of ESLint and oxlint come to. */
export interface Migration {
  /** The configs that were carried over. */
  names: string[];
  options: LintOptions;
  /** Lines for the ignore file. */
  ignores: string[];
  /** The files that the team's linters ran on. */
  linted: string[];
  notes: string[];
}

function outcomeOf(source: Source, samples: Samples, translator: Translator): Outcome {
  const rules = translator.rulesOf(samples.configsOf(source));
  const own = rules.filter((rule) => translator.isOwn(rule));
  const left = rules.filter((rule) => !own.includes(rule));
  return { source, own, left, otherLanguages: samples.otherLanguagesOf(source) };
}

function optionsFor(outcomes: Outcome[], samples: Samples, translator: Translator, cwd: string): LintOptions {
  const sources = outcomes.map(({ source }) => source);
  const eslint = outcomes.find(({ source, left }) => source.tool === 'ESLint' && left.length > 0)?.source;
  const all = sources.flatMap((source) => samples.configsOf(source));
  const known = new Map<string, Settings>();
  const settingsAt = (path: string): Settings => {
    const configs = sources.flatMap((source) => samples.rulesAt(source, path) ?? []);
    const key = configs.map((config) => all.indexOf(config)).join();
    return remember(known, key, () =>
      translator.settingsOf(configs, Boolean(eslint && samples.rulesAt(eslint, path))),
    );
  };
  const globsOf = (source: Source): string[] => [
    ...source.fileGlobs,
    ...source.scopeGlobs.flatMap((globs) => [anyOf(globs), withEndings(globs, samples.extensionsOf(source))]),
  ];

  const { base, overrides } = inferOverrides({
    ordinary: settingsAt(samples.ordinary),
    wanted: new Map(samples.linted.map((path) => [path, settingsAt(path)])),
    globs: sources.flatMap(globsOf),
    cwd,
  });
  const layers = [base, ...overrides.map(({ settings }) => settings)];
  const blocks = overrides.map(({ glob, settings }, index) => [
    glob,
    toOptions(settings, layers.slice(0, index + 1)),
  ]);
  return {
    // The preset would ask for a stray semicolon, which is the business of the team's formatter.
    asi: true,
    // Globals are carried over file by file. Read from the other config's text, they would hold for all.
    detect: { eslint: false },
    ...toOptions(base),
    ...(blocks.length > 0 && { overrides: Object.fromEntries(blocks) as object }),
  };
}

/** Carries over the configs of ESLint and oxlint that hold for some targets. */
export function migrate(project: Project, targets: string[]): Migration {
  const { disk } = project;
  const files = selectFiles(project, targets).files.map(({ path }) => portablePath(disk.cwd, path));
  const eslint = new EslintSource(disk, files);
  const missing = eslint.notInstalled.length > 0 ? [describeMissingEslint(eslint.notInstalled)] : [];
  const sources: Source[] = [
    ...(eslint.names.length > 0 ? [eslint] : []),
    ...(disk.hasFile(join(disk.cwd, OXLINT_CONFIG)) ? [new OxlintSource(disk)] : []),
  ];
  if (sources.length === 0) return { names: [], options: {}, ignores: [], linted: [], notes: missing };

  const samples = new Samples(sources, files);
  const translator = new Translator(sources.flatMap((source) => samples.configsOf(source)));
  const outcomes = sources.map((source) => outcomeOf(source, samples, translator));
  return {
    names: sources.flatMap(({ names }) => names),
    options: optionsFor(outcomes, samples, translator, disk.cwd),
    ignores: inferIgnores(
      sources.flatMap(({ ignoreGlobs }) => ignoreGlobs),
      samples,
      new Set(files),
      disk.cwd,
    ),
    linted: files.filter((path) => sources.some((source) => samples.rulesAt(source, path))),
    notes: [...outcomes.flatMap(describeOutcome), ...missing],
  };
}

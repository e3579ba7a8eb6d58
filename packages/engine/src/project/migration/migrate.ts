import { extname, join } from 'node:path';
import type { LintOptions } from '../../core/base/lint-types.ts';
import { remember } from '../../core/base/memo.ts';
import { portablePath } from '../../files/paths.ts';
import type { FileRules } from '../eslint/child/describe-task.ts';
import { isEslintInstalled } from '../eslint/find-setup.ts';
import type { Project } from '../project.ts';
import { selectFiles } from '../select/select.ts';
import { EslintSource } from './eslint-source.ts';
import { examplesOf } from './globs.ts';
import { inferIgnores } from './infer-ignores.ts';
import { inferOverrides, type Settings } from './infer-overrides.ts';
import { OXLINT_CONFIG, OxlintSource } from './oxlint-source.ts';
import { describeMissingEslint, describeOutcome, OTHER_LANGUAGES } from './report.ts';
import type { Source, Verdict } from './source.ts';
import { toOptions, Translator } from './translate.ts';

/** What the configs of ESLint and oxlint come to. */
export interface Migration {
  /** The configs that were carried over. */
  names: string[];
  options: LintOptions;
  /** Lines for the ignore file. */
  ignores: string[];

  notes: string[];
}

const USUAL_EXTENSIONS = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx'];

function commonestExtension(paths: string[]): string {
  const counts = new Map<string, number>();
  for (const extension of paths.map((path) => extname(path)))
    counts.set(extension, (counts.get(extension) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '.js';
}

function carryOver(sources: Source[], files: string[], cwd: string): Migration {
  const extension = commonestExtension(files);
  const ordinary = `example${extension}`;
  const examplesFor = (globs: string[]): string[] =>
    globs.flatMap((glob) => examplesOf(glob.replace(/^!/, ''), extension));
  const fileGlobs = sources.flatMap((source) => source.fileGlobs);
  const ignoreGlobs = sources.flatMap((source) => source.ignoreGlobs);
  const endings = new Set([...USUAL_EXTENSIONS, ...files.map((path) => extname(path))]);
  const examples = examplesFor([...fileGlobs, ...ignoreGlobs]).filter((path) => endings.has(extname(path)));
  const paths = [...new Set([ordinary, ...files, ...examples])];
  const others = OTHER_LANGUAGES.map((each) => `example${each}`);
  const answers = sources.map((source) => {
    const verdicts = source.verdictsOf([...paths, ...others]);
    return {
      source,
      verdicts: new Map(
        [...paths, ...others].map((path, index): [string, Verdict] => [path, verdicts[index]]),
      ),
    };
  });

  const isIgnored = (path: string): boolean => {
    const said = answers.flatMap(({ verdicts }) => verdicts.get(path) ?? []);
    return said.length > 0 && said.every((verdict) => verdict === 'ignored');
  };
  const linted = paths.filter((path) => !isIgnored(path));
  const rulesAt = (path: string, isAnywhere = false): (FileRules | undefined)[] =>
    answers.map(({ source, verdicts }) => {
      const verdict = verdicts.get(path);
      return typeof verdict === 'object' && (isAnywhere || source.isRunOn(path, verdict))
        ? verdict
        : undefined;
    });
  const inUse = sources.map((_, index) => [...new Set(linted.flatMap((path) => rulesAt(path)[index] ?? []))]);
  const translator = new Translator(inUse.flat());
  const outcomes = sources.map((source, index) => {
    const rules = translator.rulesOf(inUse[index]!);
    const own = rules.filter((rule) => translator.isOwn(rule));
    const otherLanguages = others.filter((path) => rulesAt(path)[index]).map((path) => extname(path));
    return { source, own, left: rules.filter((rule) => !own.includes(rule)), otherLanguages };
  });

  const numbers = new Map<FileRules | undefined, number>();
  const known = new Map<string, Settings>();
  const settingsOf = (configs: (FileRules | undefined)[]): Settings => {
    const needsEslint = outcomes.some(
      ({ source, left }, index) => source.tool === 'ESLint' && left.length > 0 && configs[index],
    );
    const key = configs.map((config) => remember(numbers, config, () => numbers.size)).join();
    return remember(known, key, () =>
      translator.settingsOf(
        configs.filter((config) => config !== undefined),
        needsEslint,
      ),
    );
  };
  const base = settingsOf(rulesAt(ordinary, true));
  const overrides = inferOverrides({
    base,
    wanted: new Map(linted.map((path) => [path, settingsOf(rulesAt(path))])),
    globs: [...fileGlobs, ...sources.flatMap((source) => source.scopeGlobs)],
    neutralOf: translator.neutralOf,
    cwd,
  });
  const layers = [base, ...overrides.map(({ settings }) => settings)];
  const blocks = overrides.map(({ glob, settings }, index) => [
    glob,
    toOptions(settings, layers.slice(0, index + 1)),
  ]);
  const ignored = paths.filter(isIgnored);
  return {
    names: sources.flatMap(({ names }) => names),
    options: {
      ...toOptions(base),
      ...(blocks.length > 0 && { overrides: Object.fromEntries(blocks) as object }),
    },
    ignores: inferIgnores(ignoreGlobs, ignored, linted, cwd),

    notes: outcomes.flatMap(describeOutcome),
  };
}

/** Carries over the configs of ESLint and oxlint that hold for some targets. */
export function migrate(project: Project, targets: string[]): Migration {
  const { disk } = project;
  const files = selectFiles(project, targets).files.map(({ path }) => portablePath(disk.cwd, path));
  const eslint = new EslintSource(disk, files);
  const missing = eslint.setups
    .filter((setup) => !isEslintInstalled(setup))
    .map(({ configFile }) => disk.show(configFile));
  const sources = [
    ...(eslint.setups.length > 0 && missing.length === 0 ? [eslint] : []),
    ...(disk.hasFile(join(disk.cwd, OXLINT_CONFIG)) ? [new OxlintSource(disk)] : []),
  ];
  const migration = carryOver(sources, files, disk.cwd);
  if (missing.length > 0) migration.notes.unshift(describeMissingEslint(missing));
  return migration;
}

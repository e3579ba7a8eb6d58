import {
  findFailure,
  hasLimit,
  HintkitError,
  joinMapped,
  openRun,
  printFormatted,
  remember,
  type FileResult,
  type Run,
} from '@hintkit/engine';
import type { Compilation, Compiler, LoaderContext } from './context.ts';
import { toBuildError } from './message.ts';
import { readOptions, type Settings } from './options.ts';

/** What one rule's loaders share within one compilation. */
export interface Build {
  settings: Settings;
  run: Run;
  /** Whether a JSHint reporter or a formatter shows the findings, at the end. */
  printsAtEnd: boolean;
  /** By path, since a file that is imported with two queries is two modules. */
  results: Map<string, FileResult>;
  /** The faults that were shown. A broken config would otherwise be named once for each module. */
  faults: Set<string>;
}

/** A rule's settings and session, which outlast a watcher's compilations. */
interface Rule extends Pick<Build, 'settings' | 'run'> {
  builds: WeakMap<Compilation, Build>;
}

const rulesOf = new WeakMap<Compiler, Map<unknown, Rule>>();

export function buildOf(loader: LoaderContext): Build {
  if (!loader._compilation?.compiler) return detachedBuild(loader);
  const compilation = outermost(loader._compilation);
  const { compiler } = compilation;

  const rules = remember(rulesOf, compiler, () => new Map<unknown, Rule>());
  const { settings, run, builds } = remember(rules, loader.query, () => openRule(loader, compiler));
  return remember(builds, compilation, () => {
    run.session.refresh();
    return startBuild(settings, run);
  });
}

function openRule(loader: LoaderContext, compiler: Compiler): Rule {
  const settings = readOptions(loader);
  const rule: Rule = { settings, run: openRun(settings.runOptions), builds: new WeakMap() };
  const end = async (compilation: Compilation): Promise<void> => {
    const build = rule.builds.get(compilation);
    rule.builds.delete(compilation);
    if (build) await finish(build).catch((error: unknown) => compilation.errors.push(toBuildError(error)));
  };
  // An error from here keeps a production build from being written.
  compiler.hooks.afterCompile.tapPromise({ name: 'hintkit' }, end);
  // Rspack skips the hooks that had no tap when a build began, but for this one. Stats are printed in it too.
  compiler.hooks.done.tapPromise({ name: 'hintkit', stage: -Infinity }, (stats) => end(stats.compilation));
  return rule;
}

/** Whether the end of each build needs this result, which a module from webpack's cache would not give. */
export function isNeededAtEnd({ settings, printsAtEnd }: Build, result: FileResult): boolean {
  const { report, history, maxWarnings, maxSuppressions } = settings.runOptions;
  if (report || history || printsAtEnd) return true;
  if (maxWarnings !== undefined && result.findings.length > 0) return true;
  return maxSuppressions !== undefined && result.suppressions.length > 0;
}

function startBuild(settings: Settings, run: Run): Build {
  const printsAtEnd = Boolean(settings.runOptions.reporter ?? settings.formatter);
  return { settings, run, printsAtEnd, results: new Map(), faults: new Set() };
}

async function finish({ settings, run, results: byPath, faults }: Build): Promise<void> {
  // A report with files missing would pass for a whole one.
  if (faults.size > 0) return;
  const { formatter, runOptions } = settings;
  const results = joinMapped([...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1)));
  if (typeof formatter === 'function') await printFormatted(formatter, results);
  run.reporting.print(results);
  run.save(results);

  // Each module has answered for `failOn` by itself.
  const failure = findFailure(results, { ...runOptions, failOn: 'never' });
  if (failure) throw new HintkitError(failure.reason);
}

function outermost(compilation: Compilation): Compilation {
  const parent = compilation.compiler.parentCompilation;
  return parent ? outermost(parent) : compilation;
}

/** In a thread of its own a loader sees neither the other modules nor the end of the build. */
function detachedBuild(loader: LoaderContext): Build {
  const settings = readOptions(loader);
  const { report, history, updateBaseline, pruneBaseline } = settings.runOptions;
  const build = startBuild(settings, openRun({ ...settings.runOptions, cache: false }));
  if (build.printsAtEnd || hasLimit(settings) || report || history || updateBaseline || pruneBaseline) {
    throw new HintkitError('Reports, limits and baseline updates need the loader to run in the main thread.');
  }
  return build;
}

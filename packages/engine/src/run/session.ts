import { relative, resolve } from 'node:path';
import { inspect } from 'node:util';
import { HintkitError } from '../core/base/errors.ts';
import { createNotifier } from '../files/disk.ts';
import { isStringList } from '../files/json.ts';
import { checkSessionOptions } from '../project/check-options.ts';
import { noteUnreadConfig } from '../project/eslint/unread-config.ts';
import { Project } from '../project/project.ts';
import { selectFiles, type Selection } from '../project/select/select.ts';
import type { SessionOptions } from '../project/session-options.ts';
import { adviseOnRun } from './advice.ts';
import { lintAffected } from './affected-files.ts';
import { ResultCache } from './cache/result-cache.ts';
import { DependencyTracer } from './dependencies.ts';
import { detachedResult } from './detached-result.ts';
import { FileLinter } from './file-linter.ts';
import { lintAll } from './lint-all.ts';
import type { Input, LintedSource } from './lint-request.ts';
import { joinMapped } from './source-maps.ts';
import { PendingJob } from './threads/pending-job.ts';
import { ThreadPool } from './threads/pool.ts';
import type { FileResult, Session, SourceOptions } from './types.ts';
import { judge } from './verdict.ts';

/** Opens a session, which lints any number of files and reads each config once. */
export function createSession(options: SessionOptions = {}): Session {
  const openLinter = createLinterOpener(options);
  let linter = openLinter();
  let tracer = new DependencyTracer(linter);
  let pool = new ThreadPool(options.workers);
  const { cwd } = linter.project.disk;

  const entryOf = (path: string): Input => {
    if (typeof path !== 'string') throw new HintkitError(`A path must be a string, not ${inspect(path)}.`);
    return { path: resolve(cwd, path), name: relative(cwd, resolve(cwd, path)) };
  };
  const sourceOf = (path: string, contents: unknown, sourceOptions?: SourceOptions): Input => {
    if (typeof contents !== 'string' && !(contents instanceof Uint8Array)) {
      throw new HintkitError(`The contents of ${path} must be a string or bytes, not ${inspect(contents)}.`);
    }
    const { extract, sourceMap } = sourceOptions ?? {};
    return { extract, sourceMap, ...entryOf(path), contents };
  };

  return {
    async lintFiles(targets) {
      const current = linter;
      const { files, untouched, unreadable } = select(current, targets);
      const linted = await lintAll(current, pool, files);
      const results = concludeAll(current, targets, linted, unreadable);
      const affected = untouched ? await lintAffected(current, pool, linted, untouched) : [];
      current.save();
      return joinMapped([...results, ...affected]);
    },
    lintFile: (path) => lintOne(linter, entryOf(path)),
    lintSource: (...source) => lintOne(linter, sourceOf(...source)),
    async lintSourceAsync(...source) {
      const [current, input] = [linter, sourceOf(...source)];
      if (current.project.ignores.ruleFor(input.path)) return ignoredResult(input);
      const file = current.open(input);
      if (file.work instanceof PendingJob) await pool.attempt(file.work);
      return current.conclude(current.lint(file));
    },
    isIgnored: (path) => linter.project.isIgnored(resolve(cwd, path)),
    dependenciesOf: (paths) => tracer.of([paths].flat().map((path) => resolve(cwd, path))),
    judge: (results) => judge(results, options),
    refresh() {
      linter = openLinter();
      linter.cache.prune();
      tracer = new DependencyTracer(linter);
      // The workers hold custom modules as they were.
      pool = new ThreadPool(options.workers);
    },
    flush: () => linter.save(),
  };
}

/** Lints files, folders and globs in a session of their own. */
export async function lintFiles(targets: string[], options?: SessionOptions): Promise<FileResult[]> {
  return createSession(options).lintFiles(targets);
}

/** `lintFiles` on the main thread alone, for a host that cannot wait for a promise. */
export function lintFilesSync(targets: string[], options: SessionOptions): FileResult[] {
  const linter = createLinterOpener(options)();
  const { files, unreadable } = select(linter, targets);
  const linted = files.map((input) => linter.lint(linter.open(input)));
  const results = concludeAll(linter, targets, linted, unreadable);
  linter.save();
  return joinMapped(results);
}

/** The cache and the notices that were given outlast each reading of the project. */
function createLinterOpener(options: SessionOptions): () => FileLinter {
  checkSessionOptions(options);
  const cwd = resolve(options.cwd ?? '.');
  const notify = createNotifier(options.onNotice);
  const cache = new ResultCache(cwd, options);
  return () => new FileLinter(new Project(options, cwd, notify), cache);
}

function concludeAll(
  linter: FileLinter,
  targets: string[],
  linted: LintedSource[],
  unreadable: string[],
): FileResult[] {
  const { answers, passedOver, project } = linter;
  const results = answers.withStored(targets, linted, () =>
    linted.filter((each) => !passedOver.takes(each)).map((each) => linter.conclude(each)),
  );
  passedOver.announce(unreadable);
  adviseOnRun(project, results);
  return results;
}

function ignoredResult(input: Input): FileResult {
  return { ...detachedResult({ ...input, findings: [], suppressions: [], lineCount: 0 }), ignored: true };
}

function lintOne(linter: FileLinter, input: Input): FileResult {
  return linter.project.ignores.ruleFor(input.path)
    ? ignoredResult(input)
    : linter.conclude(linter.lint(linter.open(input)));
}

function select(linter: FileLinter, targets: string[]): Selection & { files: Input[] } {
  if (!isStringList(targets))
    throw new HintkitError(`The targets must be a list of paths, not ${inspect(targets)}.`);
  const { project } = linter;
  linter.forget();
  project.configs.checkNamedConfigs();
  const selection = selectFiles(project, targets);
  noteUnreadConfig(project, selection.files[0]?.path);
  linter.baselines.coverFolders(selection.folders);
  return { ...selection, files: selection.files.map((file) => Object.assign(file, { isSelected: true })) };
}

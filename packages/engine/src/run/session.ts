import { relative, resolve } from 'node:path';
import { inspect } from 'node:util';
import { HintkitError } from '../core/base/errors.ts';
import { ResultCache } from './cache/result-cache.ts';
import { isStringList } from '../files/json.ts';
import { Project } from '../project/project.ts';
import { FileLinter, type Input, type StartedFile } from './file-linter.ts';
import { lintAll } from './lint-all.ts';
import { selectFiles } from '../project/select/select.ts';
import { checkSessionOptions } from '../project/check-options.ts';
import { joinMapped } from './source-maps.ts';
import { ThreadPool } from './threads/pool.ts';
import type { FileResult, Session, SourceOptions } from './types.ts';
import type { SessionOptions } from '../project/session-options.ts';
import { judge } from './verdict.ts';
import { createNotifier } from '../files/disk.ts';

/** Opens a session, which lints any number of files and reads each config once. */
export function createSession(options: SessionOptions = {}): Session {
  const openLinter = createLinterOpener(options);
  let linter = openLinter();
  let pool = new ThreadPool(options.workers);
  const { cwd } = linter.project.disk;

  const entryOf = (path: string): Input => {
    if (typeof path !== 'string') throw new HintkitError(`A path must be a string, not ${inspect(path)}.`);
    return { path: resolve(cwd, path), name: relative(cwd, resolve(cwd, path)) };
  };
  const startSource = (path: string, contents: unknown, sourceOptions?: SourceOptions): StartedFile => {
    if (typeof contents !== 'string' && !(contents instanceof Uint8Array)) {
      throw new HintkitError(`The contents of ${path} must be a string or bytes, not ${inspect(contents)}.`);
    }
    const { extract, sourceMap } = sourceOptions ?? {};
    return linter.start({ extract, sourceMap, ...entryOf(path), contents });
  };

  return {
    async lintFiles(targets) {
      const current = linter;
      const results = await lintAll(current, pool, select(current, targets));
      current.save();
      return joinMapped(results);
    },
    lintFile: (path) => linter.start(entryOf(path)).settle().finish(),
    lintSource: (...source) =>
      startSource(...source)
        .settle()
        .finish(),
    async lintSourceAsync(...source) {
      const file = startSource(...source);
      if (file.pending) await pool.attempt(file.pending);
      return file.settle().finish();
    },
    isIgnored: (path) => linter.project.isIgnored(resolve(cwd, path)),
    dependenciesOf: (paths) => linter.dependenciesOf([paths].flat().map((path) => resolve(cwd, path))),
    judge: (results) => judge(results, options),
    refresh() {
      linter = openLinter();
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
  const settled = select(linter, targets).map((input) => linter.start(input).settle());
  const results = settled.map((file) => file.finish());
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

function select(linter: FileLinter, targets: string[]): Input[] {
  if (!isStringList(targets))
    throw new HintkitError(`The targets must be a list of paths, not ${inspect(targets)}.`);
  const { project } = linter;
  linter.forgetSources();
  project.configs.checkNamedConfigs();
  const { files, folders } = selectFiles(project, targets);
  linter.baseline?.forgetGone(folders, (path) => project.ignores.ruleFor(path) !== undefined);
  return files.map((file) => Object.assign(file, { isSelected: true }));
}

import type { Stats } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { FSWatcher } from 'chokidar';
import { messageOf } from '../core/base/errors.ts';
import { realPathOf, statOf } from '../files/disk.ts';
import { foldersUpFrom, isWithin } from '../files/paths.ts';
import { lazy } from '../platform/lazy.ts';
import { openProject, type Dependencies, type Project } from '../project/project.ts';
import { parseTargets } from '../project/select/select.ts';
import type { Target } from '../project/select/targets.ts';
import type { SessionOptions } from '../project/session-options.ts';

const chokidar = lazy<typeof import('chokidar')>('chokidar');

/** Watches the files that some targets select, or would select, under one reading of the project's settings. */
export class SourceWatcher {
  /** Settles once every change from then on is told. */
  readonly ready: Promise<void>;
  private readonly project: Project;
  private readonly targets: Target[];
  private readonly roots: string[];
  /** A name that is not on disk may come to be a file or a folder. */
  private readonly absent: string[];
  private readonly watcher: FSWatcher;

  constructor(names: string[], options: SessionOptions, onChange: (path: string) => void) {
    this.project = openProject(options);
    this.targets = parseTargets(this.project, names);
    this.roots = [...new Set(this.targets.map(({ root }) => root))];
    this.absent = names.map((name) => resolve(this.project.disk.cwd, name)).filter((path) => !statOf(path));
    const folders = this.roots.filter((root) => statOf(root)?.isDirectory());
    this.watcher = chokidar()
      .watch(folders, {
        ignoreInitial: true,
        ignorePermissionErrors: true,
        // The caller waits for changes to settle, which covers an editor that deletes a file to save it.
        atomic: false,
        ignored: (path, stats) => stats !== undefined && !this.selects(resolve(path), stats),
      })
      .on('all', (_event, path) => onChange(path))
      // chokidar tells of a change only if the time of modification has changed too.
      .on('raw', (_event, name, details) => this.onRawEvent(name, details, onChange))
      .on('error', (error) => this.warn(error));
    this.ready = new Promise((done) => (folders.length > 0 ? this.watcher.once('ready', done) : done()));
  }

  /** The selected files that are on disk. */
  get files(): string[] {
    const watched = this.watcher.getWatched();
    return Object.entries(watched)
      .flatMap(([folder, names]) => names.map((name) => join(folder, name)))
      .filter((path) => !Object.hasOwn(watched, path));
  }

  /** What decides the selection. After a change to one of these, or a folder's replacement, open a new watcher. */
  get dependencies(): Dependencies[] {
    const folders = [...this.roots, ...this.absent, ...Object.keys(this.watcher.getWatched())];
    // A target without a file has a config too, and that can be broken.
    const traces = this.roots.map((root) => this.project.trace(join(root, '_.js')));
    // Each trace holds the ones before it.
    return [...traces.slice(-1), { existing: [], missing: folders }];
  }

  close(): Promise<void> {
    return this.watcher.close();
  }

  private selects(path: string, stats: Stats): boolean {
    // A link to a folder is known as one only once it is followed.
    const isFolder = (stats.isSymbolicLink() ? statOf(path) : stats)?.isDirectory();
    try {
      if (isFolder && stats.isSymbolicLink() && leadsBack(path)) return false;
      return isFolder
        ? this.targets.some((target) => isWithin(target.root, path) && target.enters(path))
        : this.targets.some((target) => target.includes(path)) && !this.project.ignores.ruleFor(path);
    } catch {
      // A config or an ignore file is broken. Linting says so, and mending it opens a new watcher.
      return true;
    }
  }

  private onRawEvent(name: string | null, details: unknown, onChange: (path: string) => void): void {
    const { watchedPath } = (details ?? {}) as { watchedPath?: string };
    if (!name || !watchedPath) return;
    const path = statOf(watchedPath)?.isDirectory() ? resolve(watchedPath, name) : resolve(watchedPath);
    const stats = statOf(path);
    if (stats?.isFile() && stats.ctimeMs > stats.mtimeMs + 1 && this.selects(path, stats)) onChange(path);
  }

  private warn(error: unknown): void {
    const { code } = error as NodeJS.ErrnoException;
    // A walk passes over a loop of links too.
    if (code === 'ELOOP') return;
    const isAtLimit = code === 'ENOSPC' || code === 'EMFILE';
    const cause = isAtLimit ? "the system's limit is reached. Set CHOKIDAR_USEPOLLING=1." : messageOf(error);
    this.project.disk.notify(`Some files can't be watched: ${cause}`);
  }
}

/** Does a link lead to a folder that the way to it has passed? chokidar would go round some forty times. */
function leadsBack(link: string): boolean {
  const target = realPathOf(link);
  return foldersUpFrom(dirname(link)).some((folder) => isWithin(target, realPathOf(folder)));
}

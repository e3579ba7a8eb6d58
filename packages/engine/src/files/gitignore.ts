import { dirname, join, resolve } from 'node:path';
import { remember } from '../core/base/memo.ts';
import { linkStatOf, type Disk } from './disk.ts';
import { listedByGit } from './git.ts';
import { GitIgnoreFile } from './gitignore-file.ts';
import { childPath, foldersUpFrom, isWithin } from './paths.ts';

/** What git makes of one folder. */
interface Place {
  /** The ignore files that bear on its contents, strongest first. */
  lists: GitIgnoreFile[];
  /** The top of its working tree, if it lies in one. */
  repository: string | undefined;
  isIgnored: boolean;
}

/** Git never ignores what has been added to it, whatever the patterns say. */
export class TrackedAnyway {
  private readonly byRepository = new Map<string, Set<string>>();

  /** Those that were asked about. */
  get repositories(): string[] {
    return [...this.byRepository.keys()];
  }

  /** The files, and the folders above them. */
  in(repository: string): ReadonlySet<string> {
    return remember(this.byRepository, repository, () => {
      const names = listedByGit(repository, ['--cached', '--ignored']) ?? [];
      return new Set(names.flatMap((name) => foldersUpFrom(resolve(repository, name))));
    });
  }
}

/**
 * What git ignores, by `.gitignore` files and `.git/info/exclude`. A user's global excludes are left out, so
 * that a project's files are the same on every machine.
 */
export class GitIgnores {
  private readonly places = new Map<string, Place>();

  /** No ignore file above `top` counts. */
  constructor(
    private readonly disk: Disk,
    private readonly top: string,
    private readonly tracked: TrackedAnyway,
  ) {}

  ignores(path: string, isFolder: boolean): boolean {
    if (path === this.top || !isWithin(this.top, path)) return false;
    const parent = this.placeOf(dirname(path));
    const { repository } = parent;
    return matches(parent, path, isFolder) && !(repository && this.tracked.in(repository).has(path));
  }

  private placeOf(folder: string): Place {
    return remember(this.places, folder, () => {
      const own = this.read(folder, childPath(folder, '.gitignore'));
      if (linkStatOf(childPath(folder, '.git'))) {
        const lists = [...own, ...this.read(folder, this.excludeFileOf(folder))];
        return { lists, repository: folder, isIgnored: false };
      }
      if (folder === this.top) return { lists: own, repository: undefined, isIgnored: false };

      const parent = this.placeOf(dirname(folder));
      const isIgnored = matches(parent, folder, true);
      return { lists: [...own, ...parent.lists], repository: parent.repository, isIgnored };
    });
  }

  private read(folder: string, file: string): GitIgnoreFile[] {
    return this.disk.hasFile(file)
      ? [new GitIgnoreFile(folder, this.disk.readText(file, 'the ignore file'))]
      : [];
  }

  /** In a linked worktree or a submodule, `.git` is a file that points to git's folder. */
  private excludeFileOf(repository: string): string {
    const follow = (folder: string, name: string): string | undefined => {
      const file = join(folder, name);
      if (!this.disk.hasFile(file)) return undefined;
      return resolve(
        folder,
        this.disk
          .readText(file, "git's file")
          .replace(/^gitdir:/, '')
          .trim(),
      );
    };
    const gitFolder = follow(repository, '.git') ?? join(repository, '.git');
    return join(follow(gitFolder, 'commondir') ?? gitFolder, 'info', 'exclude');
  }
}

function matches({ lists, isIgnored }: Place, path: string, isFolder: boolean): boolean {
  if (isIgnored) return true;
  for (const list of lists) {
    const verdict = list.judge(path, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

import { GitIgnores, TrackedAnyway } from '../../files/gitignore.ts';
import { dirname } from 'node:path';
import { remember } from '../../core/base/memo.ts';
import type { Disk } from '../../files/disk.ts';
import { projectRootOf } from '../config/locate.ts';
import type { ConfigResolver } from '../config/resolver.ts';

/** Is this file or folder left out of a walk? */
export type Skips = (path: string, isFolder: boolean) => boolean;

/** Decides where walks follow git's ignore rules: where there is no config, or where they are asked to. */
export class GitFilter {
  readonly tracked = new TrackedAnyway();
  private readonly byTop = new Map<string, GitIgnores>();
  private readonly byRoot = new Map<string, Skips | undefined>();

  constructor(
    private readonly disk: Disk,
    private readonly configs: ConfigResolver,
  ) {}

  /** What a walk from this folder leaves out; undefined if git has no say there. */
  below(root: string): Skips | undefined {
    return remember(this.byRoot, root, () => {
      if (!this.configs.followsGit(root)) return undefined;
      const whole = this.rulesAround(root);
      // Whoever names an ignored folder wants it linted.
      const rules = whole.ignores(root, true) ? this.rulesFrom(root) : whole;
      // A folder further down may have a config of its own.
      return (path, isFolder) => rules.ignores(path, isFolder) && this.configs.followsGit(dirname(path));
    });
  }

  ignoresFile(path: string): boolean {
    return this.rulesAround(dirname(path)).ignores(path, false);
  }

  private rulesAround(folder: string): GitIgnores {
    return this.rulesFrom(projectRootOf(this.disk, folder));
  }

  private rulesFrom(top: string): GitIgnores {
    return remember(this.byTop, top, () => new GitIgnores(this.disk, top, this.tracked));
  }
}

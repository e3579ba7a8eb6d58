import { resolve } from 'node:path';
import { checkSessionOptions } from './check-options.ts';
import { ConfigResolver } from './config/resolver.ts';
import { GitFilter } from './select/git-filter.ts';
import { IgnoreList } from './select/ignore.ts';
import type { SessionOptions } from './session-options.ts';
import { createNotifier, Disk } from '../files/disk.ts';

/** The config and ignore files, and the rest beside the source, that decide a file's findings. */
export interface Dependencies {
  existing: string[];
  /** Paths at which a new file would change the findings. */
  missing: string[];
  /** The folders in which a new file would change them. */
  folders?: string[];
}

/** The configs and ignore rules of a run as they stand on disk. Each is read on first use, and kept. */
export class Project {
  readonly disk: Disk;
  readonly configs: ConfigResolver;
  readonly gitFilter: GitFilter;
  private ignoreList: IgnoreList | undefined;

  constructor(
    readonly options: SessionOptions,
    cwd: string,
    notify?: (notice: string) => void,
  ) {
    this.disk = new Disk(cwd, notify, options.readUnsaved);
    this.configs = new ConfigResolver(this.disk, options);
    this.gitFilter = new GitFilter(this.disk, this.configs);
  }

  get ignores(): IgnoreList {
    return (this.ignoreList ??= new IgnoreList(this.disk, this.options));
  }

  /** Is a file that a host hands over to be left out? Git has a say in that only where the run asks for it. */
  isIgnored(path: string): boolean {
    if (this.ignores.ruleFor(path)) return true;
    return this.options.gitignore === true && this.gitFilter.ignoresFile(path);
  }

  /** Reads all that bears on a file, as far as it can be read, and lists every path probed so far. */
  trace(path: string): Dependencies {
    const steps = [
      () => this.ignores,
      () => this.options.baseline && this.disk.hasFile(resolve(this.disk.cwd, this.options.baseline)),
      () => {
        const { baseline = [], modules } = this.configs.configOf(path);
        for (const file of [baseline, ...modules.map(({ files }) => files)].flat()) this.disk.hasFile(file);
      },
    ];
    for (const step of steps) {
      try {
        step();
      } catch {
        // Linting the file reports it. What was probed up to the fault is what a watcher has to wait on.
      }
    }
    const probed = [...this.disk.probed];
    return {
      existing: probed.filter(([, found]) => found).map(([file]) => file),
      missing: probed.filter(([, found]) => !found).map(([file]) => file),
    };
  }
}

/** Checks the options, and reads the project that they describe. */
export function openProject(options: SessionOptions): Project {
  checkSessionOptions(options);
  return new Project(options, resolve(options.cwd ?? '.'), createNotifier(options.onNotice));
}

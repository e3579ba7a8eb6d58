import { resolve } from 'node:path';
import { ConfigResolver } from './config/resolver.ts';
import { IgnoreList } from './select/ignore.ts';
import type { Dependencies, SessionOptions } from './types.ts';
import { Workspace } from './workspace.ts';

/** The configs and ignore rules of a run as they stand on disk. Each is read on first use, and kept. */
export class Project {
  readonly workspace: Workspace;
  readonly configs: ConfigResolver;
  private ignoreList: IgnoreList | undefined;

  constructor(
    readonly options: SessionOptions,
    cwd: string,
    notify?: (notice: string) => void,
  ) {
    this.workspace = new Workspace(cwd, notify);
    this.configs = new ConfigResolver(this.workspace, options);
  }

  get ignores(): IgnoreList {
    return (this.ignoreList ??= new IgnoreList(this.workspace, this.options));
  }

  /** Reads all that bears on a file, as far as it can be read, and lists every path probed so far. */
  trace(path: string): Dependencies {
    const steps = [
      () => this.ignores,
      () =>
        this.options.baseline && this.workspace.hasFile(resolve(this.workspace.cwd, this.options.baseline)),
      () =>
        this.configs
          .configOf(path)
          .modules.flatMap(({ files }) => files.map((file) => this.workspace.hasFile(file))),
    ];
    for (const step of steps) {
      try {
        step();
      } catch {
        // Linting the file reports it. What was probed up to the fault is what a watcher has to wait on.
      }
    }
    const probed = [...this.workspace.probed];
    return {
      existing: probed.filter(([, found]) => found).map(([file]) => file),
      missing: probed.filter(([, found]) => !found).map(([file]) => file),
    };
  }
}

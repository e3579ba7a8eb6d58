import { join, resolve } from 'node:path';
import { HintkitError } from '../../core/base/errors.ts';
import { remember } from '../../core/base/memo.ts';
import type { FileConfig } from '../../project/config/resolver.ts';
import type { Project } from '../../project/project.ts';
import { Baseline } from './baseline.ts';

/** The baselines of a run: the one that it names, or else those of its configs. */
export class Baselines {
  private readonly byPath = new Map<string, Baseline>();
  private folders: string[] = [];

  constructor(private readonly project: Project) {}

  of({ baseline }: Pick<FileConfig, 'baseline'>): Baseline | undefined {
    const { disk, options } = this.project;
    return baseline === undefined
      ? undefined
      : remember(this.byPath, baseline, () => new Baseline(disk, baseline, options));
  }

  /** Says that the run takes in these folders whole, so that the entries of their deleted files can go. */
  coverFolders(folders: string[]): void {
    this.folders = folders;
    // One that is named and cannot be read fails even a run over no files.
    this.openNamed();
  }

  save(): void {
    const { options, disk, configs, ignores } = this.project;
    if (!options.updateBaseline && !options.pruneBaseline) return;
    if (this.byPath.size === 0) this.openNamed();
    if (this.byPath.size === 0)
      for (const folder of [...this.folders, disk.cwd]) this.of(configs.configOf(join(folder, '_.js')));
    if (this.byPath.size === 0)
      throw new HintkitError(
        'There is no baseline to write. Name its file with --baseline, or with "baseline" in the config.',
      );
    for (const baseline of this.byPath.values()) {
      baseline.forgetGone(this.folders, (path) => ignores.ruleFor(path) !== undefined);
      baseline.save();
    }
  }

  private openNamed(): void {
    const { options, disk } = this.project;
    this.of({ baseline: options.baseline && resolve(disk.cwd, options.baseline) });
  }
}

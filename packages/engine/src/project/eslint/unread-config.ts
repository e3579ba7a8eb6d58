import { Disk } from '../../files/disk.ts';
import type { Project } from '../project.ts';
import { findEslintSetup } from './find-setup.ts';

/** A team that runs hintkit with no config must not believe that it holds their rules. */
export function noteUnreadConfig({ disk, configs, options }: Project, path: string | undefined): void {
  if (path === undefined || Object.keys(options.config ?? {}).length > 0 || configs.configOf(path).file)
    return;
  // No finding rests on what is probed here.
  const setup = findEslintSetup(new Disk(disk.cwd), disk.cwd);
  if (setup)
    disk.notify(
      `The rules in ${disk.show(setup.configFile)} are not checked. To carry them over, run: hintkit --init`,
    );
}

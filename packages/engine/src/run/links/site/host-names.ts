import { isPage } from '../extensions.ts';
import { ProjectIndex } from '../project-index.ts';
import type { View } from '../view.ts';

/** The globals that a site's server hands to its scripts, from templates that `scripts` need not list. */
export class HostNames {
  private readonly index: ProjectIndex<'script'>;

  constructor(view: View) {
    this.index = new ProjectIndex(
      view,
      'script',
      ({ page, defines }) =>
        !page || page.isStatic ? [] : [...page.supplies, ...defines.map(({ name }) => name)],
      isPage,
    );
  }

  has(name: string, asker: string): boolean {
    for (const path of this.index.filesWith(name, asker)) if (path !== asker) return true;
    return false;
  }
}

import { ProjectIndex } from './project-index.ts';
import type { Asker, View } from './view.ts';

/** Answers whether anything in the project supplies a name that a file does not declare. */
export class GlobalLinks {
  private readonly setters: ProjectIndex<'globals'>;

  constructor(view: View) {
    this.setters = new ProjectIndex(view, 'globals', ({ sets }) => sets);
  }

  supplies(name: string, { path, summary }: Asker): boolean {
    if (!summary.globals) return false;
    for (const other of this.setters.filesWith(name, path)) if (other !== path) return true;
    return false;
  }
}

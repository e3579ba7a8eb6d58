import { dirname } from 'node:path';
import { remember } from '../core/base/memo.ts';
import { Project, type Dependencies } from '../project/project.ts';
import type { FileLinter } from './file-linter.ts';

/** Finds the files that bear on some files' findings. It never throws: linting a file reports what is wrong. */
export class DependencyTracer {
  /** Each folder is traced apart, so that a file does not get the dependencies of all the others. */
  private readonly byFolder = new Map<string, Project>();

  constructor(private readonly linter: FileLinter) {}

  of(paths: string[]): Dependencies {
    const { options, disk } = this.linter.project;
    const traces = new Map<Project, Dependencies>();
    for (const path of paths) {
      const project = remember(this.byFolder, dirname(path), () => new Project(options, disk.cwd));
      // Each trace holds the ones before it.
      traces.set(project, project.trace(path));
    }
    const given = new Set(paths);
    const further = [
      this.linter.answers.dependenciesOf(paths),
      this.linter.eslint?.dependencies ?? [],
    ].flat();
    const all = [
      ...traces.values(),
      ...further.map((each) => ({ ...each, existing: each.existing.filter((path) => !given.has(path)) })),
    ];
    const folders = [...new Set(further.flatMap((each) => each.folders ?? []))];
    return {
      existing: [...new Set(all.flatMap(({ existing }) => existing))],
      missing: [...new Set(all.flatMap(({ missing }) => missing))],
      ...(folders.length > 0 && { folders }),
    };
  }
}

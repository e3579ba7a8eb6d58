import type { Question } from '../../core/base/questions.ts';
import type { Summary } from '../../core/base/summary.ts';
import type { FileConfig } from '../../project/config/resolver.ts';
import type { Packages } from '../../project/packages/packages.ts';
import type { Project } from '../../project/project.ts';
import type { Sources } from './sources.ts';
import type { Summaries } from './summaries.ts';

/** A file with its questions. Its text may be newer than the one that the others see. */
export interface Asker {
  path: string;
  config: FileConfig;
  summary: Summary;
  questions: readonly Question[];
}

/** What an answer may read. Whatever goes through these is watched for changes. */
export interface View {
  project: Project;
  sources: Sources;
  packages: Packages;
  summaries: Summaries;
}

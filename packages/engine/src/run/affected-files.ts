import { isDeepStrictEqual } from 'node:util';
import type { Summary } from '../core/base/summary.ts';
import type { Entry } from '../files/walk.ts';
import { mayConfigureTool } from '../project/packages/tool-files.ts';
import { mayAsk } from './answers.ts';
import type { FileLinter } from './file-linter.ts';
import { lintAll } from './lint-all.ts';
import type { LintedSource } from './lint-request.ts';
import type { ThreadPool } from './threads/pool.ts';
import type { FileResult } from './types.ts';

/**
 * Under `staged` and `since`: the findings that the change causes in the files that it does not touch. Their
 * questions are answered for the project as it is and as it was, and what only the first confirms is new.
 */
export async function lintAffected(
  linter: FileLinter,
  pool: ThreadPool,
  changed: LintedSource[],
  untouched: () => Entry[],
): Promise<FileResult[]> {
  const { answers, project } = linter;
  // A baseline records whole files.
  if (project.options.updateBaseline || project.options.pruneBaseline) return [];
  const askers = untouched().filter(({ path }) => {
    const config = answers.ownConfigOf(path);
    return config && mayAsk(config);
  });
  if (askers.length === 0) return [];

  const { linker } = answers;
  const earlier = linker.beforeChange();
  const summaries = new Map(changed.map(({ request, result }) => [request.source.path, result.summary]));
  const meansTheSame = (path: string): boolean => {
    const parts = Object.entries(summaries.get(path) ?? {}) as [keyof Summary, unknown][];
    return (
      parts.length > 0 &&
      !mayConfigureTool(path) &&
      earlier.sources.kindOf(path) === 'file' &&
      parts.every(([part, now]) => isDeepStrictEqual(now, earlier.summaries.of(path, part)))
    );
  };
  if (earlier.sources.replaced.every(meansTheSame)) return [];

  const inputs = askers
    .filter(({ path }) => linker.sources.kindOf(path) === 'file')
    .map((entry) => ({
      ...linker.sources.sourceAt(entry.path),
      ...entry,
      isSelected: true,
      isReadOnly: true,
    }));
  const linted = await lintAll(linter, pool, inputs);
  return linted
    .filter((each) => !linter.passedOver.takes(each))
    .map((each) => linter.conclude(each, answers.newFindingsOf(each, earlier)))
    .filter(({ findings }) => findings.length > 0);
}

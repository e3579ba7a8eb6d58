import type { FileLinter, OpenFile } from './file-linter.ts';
import type { Input, LintedSource } from './lint-request.ts';
import { PendingJob } from './threads/pending-job.ts';
import type { ThreadPool } from './threads/pool.ts';

/** How much source, in characters, may wait in memory behind a file that is slow to lint. */
const MAX_BACKLOG = 8_000_000;

/**
 * Lints files on the pool's threads, and settles them in their order. It reads a file only when the pool is
 * about to need it, since a text that waits for long is copied by each garbage collection.
 */
export async function lintAll(
  linter: FileLinter,
  pool: ThreadPool,
  inputs: Input[],
): Promise<LintedSource[]> {
  const { onProgress, onForecast } = linter.project.options;
  const settled: LintedSource[] = [];
  const waiting: OpenFile[] = [];
  const jobOf = ({ work }: OpenFile): PendingJob | undefined =>
    work instanceof PendingJob ? work : undefined;
  let backlog = 0;
  let work = 0;

  while (settled.length < inputs.length) {
    const started = settled.length + waiting.length;
    const first = waiting[0];
    const firstJob = first && jobOf(first);
    if (first && !(firstJob && pool.holds(firstJob))) {
      backlog -= firstJob?.work ?? 0;
      settled.push(linter.lint(waiting.shift()!));
      // A signal that came while the fix was written takes effect here.
      if (settled.at(-1)?.fix) await new Promise(setImmediate);
      onProgress?.(settled.length, inputs.length);
    } else if (started < inputs.length && (!first || (pool.isHungry && backlog < MAX_BACKLOG))) {
      waiting.push(linter.open(inputs[started]!));
      const job = jobOf(waiting.at(-1)!);
      if (!job) continue;
      void pool.attempt(job);
      backlog += job.work;
      work += job.work;
    } else {
      // The files to come are taken to be like those so far.
      const forecast = (work * inputs.length) / started;
      pool.expect(forecast);
      onForecast?.(forecast);
      await pool.progress();
    }
  }
  return settled;
}

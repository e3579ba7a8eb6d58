import type { Transform } from 'node:stream';
import { toPluginError } from './errors.ts';
import { fileStream, type File } from './files.ts';

interface Steps {
  process(file: File): Promise<void>;
  /** Called for each file in its turn. */
  passed(file: File): void;
  /** Called when files stop coming but the stream goes on, as it does between a watcher's events. */
  pause(): void;
  end(): void;
}

/** A batch is as large as all before it, within these bounds, so a reader that stalls early holds little. */
const MIN_BATCH = 16;
const MAX_BATCH = 512;
const PAUSE_MS = 50;

/**
 * Works on files in batches, and passes them on in the order that they came. Threads can share a batch, and
 * even one thread is quicker when it does not switch between reading and linting for each file.
 */
export function orderedStream(steps: Steps): Transform {
  const waiting: File[] = [];
  let passedCount = 0;
  let released = Promise.resolve();
  let pauseTimer: NodeJS.Timeout | undefined;

  async function passOn(batch: File[]): Promise<void> {
    const outcomes = await Promise.allSettled(batch.map((file) => steps.process(file)));
    for (const [index, file] of batch.entries()) {
      const outcome = outcomes[index];
      if (outcome?.status === 'rejected') throw outcome.reason;
      passedCount += 1;
      steps.passed(file);
      stream.push(file);
    }
  }

  function release(): Promise<void> {
    const batch = waiting.splice(0);
    return (released = released.then(() => passOn(batch)));
  }

  function pause(): void {
    release()
      .then(() => steps.pause())
      .catch((error: unknown) => stream.destroy(toPluginError(error)));
  }

  function awaitPause(): void {
    pauseTimer = pauseTimer?.refresh() ?? setTimeout(pause, PAUSE_MS);
  }

  const stream = fileStream({
    each(file) {
      const isFull = waiting.push(file) >= Math.min(Math.max(passedCount, MIN_BATCH), MAX_BATCH);
      // A transform holds its source back only if it pushes, within this step, to a reader that is behind.
      if (!isFull && stream.readableLength < stream.readableHighWaterMark) return awaitPause();
      clearTimeout(pauseTimer);
      pauseTimer = undefined;
      return release().then(awaitPause);
    },
    async end() {
      clearTimeout(pauseTimer);
      await release();
      steps.end();
    },
  });
  return stream.on('close', () => clearTimeout(pauseTimer));
}

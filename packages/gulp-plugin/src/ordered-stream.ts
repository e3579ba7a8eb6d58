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

/** Enough to keep the threads busy. */
const FILES_IN_FLIGHT = 32;
const PAUSE_MS = 100;

/** Works on several files at once, and passes them on in the order that they came. */
export function orderedStream(steps: Steps): Transform {
  const inFlight: Promise<void>[] = [];
  let pauseTimer: NodeJS.Timeout | undefined;

  const fail = (error: unknown): void => void stream.destroy(toPluginError(error));

  function pause(): void {
    try {
      steps.pause();
    } catch (error) {
      fail(error);
    }
  }

  async function pass(file: File, previous: Promise<void> | undefined): Promise<void> {
    const [outcome] = await Promise.allSettled([steps.process(file), previous]);
    void inFlight.shift();
    if (stream.destroyed) return;
    if (outcome.status === 'rejected') return fail(outcome.reason);
    steps.passed(file);
    stream.push(file);
    if (inFlight.length === 0) pauseTimer = setTimeout(pause, PAUSE_MS).unref();
  }

  const stream = fileStream({
    async each(file) {
      clearTimeout(pauseTimer);
      inFlight.push(pass(file, inFlight.at(-1)).catch(fail));
      // A transform holds its source back only if it pushes, within this step, to a reader that is behind.
      if (stream.readableLength >= stream.readableHighWaterMark) await inFlight.at(-1);
      else if (inFlight.length >= FILES_IN_FLIGHT) await inFlight[0];
    },
    async end() {
      await inFlight.at(-1);
      clearTimeout(pauseTimer);
      if (!stream.destroyed) steps.end();
    },
  });
  return stream;
}

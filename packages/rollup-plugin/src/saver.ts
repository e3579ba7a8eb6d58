import { isDeepStrictEqual } from 'node:util';
import { joinMapped, type FileResult } from '@hintkit/engine';
import { outsideHooks } from './errors.ts';
import type { Linter } from './linter.ts';

/** A page asks for its modules in a burst. */
const PAUSE_MS = 250;

export interface Saver {
  saveSoon: () => void;
  savePending: () => void;
}

/** Ctrl+C ends a dev server without a word to its plugins, so the cache and the reports are saved in each pause. */
export function createSaver({ session, reporting }: Linter, currentResults: () => FileResult[]): Saver {
  let timer: NodeJS.Timeout | undefined;
  let reported: unknown;
  /** The server's one entry in the history. */
  let entry: ReturnType<typeof reporting.write>;

  function savePending(): void {
    if (!timer) return;
    clearTimeout(timer);
    timer = undefined;
    session.flush();
    const results = joinMapped(currentResults());
    const contents = results.map(({ path, findings, baselined, suppressions, lineCount }) => [
      path,
      findings,
      baselined,
      suppressions,
      lineCount,
    ]);
    // A plugin that watches all files may answer a new report by serving the modules again.
    if (isDeepStrictEqual(contents, reported)) return;
    entry = reporting.write(results, entry);
    reported = contents;
  }

  return {
    saveSoon() {
      timer = timer?.refresh() ?? setTimeout(() => outsideHooks(savePending), PAUSE_MS);
    },
    savePending,
  };
}

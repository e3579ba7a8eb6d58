import { HintkitError, messageOf, printNotice, untilPrinted } from '@hintkit/engine';
import type { PluginContext } from 'rollup';

/** An error whose message says it all. The host would print a stack beside it. */
function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}

/** Rollup's command line holds warnings back, prints them after the error and exits, so that write has to block. */
async function finishPrinting(): Promise<void> {
  await untilPrinted();
  (process.stderr as { _handle?: { setBlocking?(isOn: boolean): void } })._handle?.setBlocking?.(true);
}

export async function asBuildErrors(context: PluginContext, action: () => Promise<void>): Promise<undefined> {
  try {
    await action();
  } catch (error) {
    if (!context.meta.watchMode) await finishPrinting();
    // After a failure Rollup watches the files that the error lists, and it lists them only before `buildEnd`.
    const watched = context.meta.watchMode && { watchFiles: watchFilesOf(context) };
    if (error instanceof HintkitError) context.error(Object.assign(plainError(error.message), watched));
    throw error instanceof Error ? Object.assign(error, watched) : error;
  }
}

/** Runs a step that has no build to fail, and must not bring a dev server down. */
export function outsideHooks(step: () => void): void {
  try {
    step();
  } catch (error) {
    printNotice(messageOf(error));
  }
}

/** Rolldown has no such list, and needs none. */
function watchFilesOf(context: Partial<PluginContext>): string[] | undefined {
  return context.getWatchFiles?.();
}

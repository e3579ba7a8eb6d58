/** Returns a function that asks for `task`. It runs once the requests pause, and never twice at a time. */
export function coalesce(pauseMs: number, task: () => Promise<void>): () => void {
  let timer: number | undefined;
  let isRunning = false;
  let isDue = false;

  async function run(): Promise<void> {
    isDue = isRunning;
    if (isRunning) return;
    isRunning = true;
    await task().finally(() => (isRunning = false));
    if (isDue) await run();
  }

  return () => {
    window.clearTimeout(timer);
    timer = window.setTimeout(() => void run(), pauseMs);
  };
}

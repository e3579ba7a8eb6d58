import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for a busy machine: it only ends a test that has already failed. */
const PATIENCE_MS = 60_000;
const POLL_MS = 25;

/** Resolves to the first truthy result of `condition`. If none comes, the error holds what `explain` returns. */
export async function waitFor(condition, explain = () => '') {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const result = await condition();
    if (result) return result;
    await sleep(POLL_MS);
  }
  throw new Error(`Gave up waiting for ${condition}\n${explain()}`);
}

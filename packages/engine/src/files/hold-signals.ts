const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes come in bursts, and the hold lasts from one to the next. */
const QUIET_MS = 100;
const IDLE_TURN_MS = 1;

let isAllowed = false;
let timer: NodeJS.Timeout | undefined;

/** For hintkit's own programs. In another program's process, the signals are that program's business. */
export function allowHoldingSignals(): void {
  isAllowed = true;
}

/**
 * Keeps Ctrl+C and its kin from ending the process before the event loop next turns, so that synchronous code
 * gets to remove its drafts and locks. The signal then does what it would have done. False where not allowed.
 */
export function holdSignals(): boolean {
  if (!isAllowed) return false;
  // First in line, so that a listener which counts the others never sees this one.
  if (!timer) for (const signal of SIGNALS) process.prependListener(signal, passOn);
  clearTimeout(timer);
  timer = setTimeout(releaseWhenIdle, QUIET_MS).unref();
  // A signal is handed over between two turns, so the process must not end before.
  setImmediate(() => setImmediate(() => {}));
  return true;
}

/** A signal that came since the loop last polled is lost with its listener, so that time has to be short. */
function releaseWhenIdle(): void {
  const [own, start] = [timer, performance.now()];
  setImmediate(() => {
    if (timer !== own) return;
    if (performance.now() - start < IDLE_TURN_MS) release();
    else timer?.refresh();
  });
}

function release(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const signal of SIGNALS) process.off(signal, passOn);
}

function passOn(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

// A thread between a caller that sleeps until it has a reply, and ESLint's process. Should that die, it replies instead.
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { workerData } from 'node:worker_threads';
import type { RelayData, Reply, Request } from './protocol.ts';

const KEPT_OUTPUT = 4000;

const { port, replyCount } = workerData as RelayData;
const program = fileURLToPath(new URL('eslint-process.js', import.meta.url));
const child = fork(program, { execArgv: [], stdio: ['ignore', 'ignore', 'pipe', 'ipc'] });
let output = '';
let unanswered = 0;
let isClosing = false;
let ending: string | undefined;

function reply(message: Reply): void {
  port.postMessage(message);
  Atomics.add(replyCount, 0, 1);
  Atomics.notify(replyCount, 0);
  unanswered -= 1;
}

function settle(): void {
  while (ending && unanswered > 0) reply({ thrown: ending, reads: [], hasUnknownReads: true });
  if (!isClosing || unanswered > 0) return;
  child.kill();
  port.unref();
}

function end(cause: string): void {
  const lastError = output.split('\n').findLast((line) => /error/i.test(line) && !/^\s+at /.test(line));
  ending ??= `its process ended with ${cause}. ${lastError?.trim() ?? ''}`.trim();
  settle();
}

child
  .stderr!.setEncoding('utf8')
  .on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)));
child.on('error', ({ message }) => end(message));
child.on('close', (status, signal) => end(signal ?? `status ${status}`));
child.on('message', (message: Reply) => {
  reply(message);
  settle();
});
port.on('message', (request: Request | null) => {
  if (request) {
    unanswered += 1;
    // If this fails, the process is ending, and that is reported.
    child.send(request, () => {});
  } else isClosing = true;
  settle();
});

import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import { HintkitError } from '../../core/base/errors.ts';
import type { EslintSetup } from './find-setup.ts';
import type { RelayData, Reply, Request, Tasks } from './protocol.ts';
import type { Read } from './reads.ts';

/**
 * The project's ESLint, in a process of its own, where it works while hintkit does. ESLint only gives promises and
 * many of hintkit's callers can't wait for one, so the thread that needs a reply sleeps until it is there.
 */
export class EslintProcess {
  /** All that it had read by its latest reply. */
  readonly reads: Read[] = [];
  hasUnknownReads = false;
  isClosed = false;
  private readonly port: MessagePort;
  private readonly replyCount = new Int32Array(new SharedArrayBuffer(4));
  private readonly waiting: { reply?: Reply }[] = [];

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const workerData: RelayData = { port: port2, replyCount: this.replyCount };
    const relay = new URL('eslint-relay.js', import.meta.url);
    new Worker(relay, { workerData, transferList: [port2], execArgv: [] }).unref();
    this.port = port1;
  }

  /** Starts a task. The function that it returns waits for the result; `subject` says what a failure was about. */
  start<Name extends keyof Tasks>(
    setup: EslintSetup,
    task: Name,
    ...args: Parameters<Tasks[Name]>
  ): (subject: string) => Awaited<ReturnType<Tasks[Name]>> {
    const ticket: { reply?: Reply } = {};
    this.waiting.push(ticket);
    this.port.postMessage({
      setup,
      task,
      args: JSON.parse(JSON.stringify(args)) as unknown[],
    } satisfies Request);
    return (subject) => {
      while (!ticket.reply) this.receive();
      const { value, failure, thrown } = ticket.reply;
      if (failure === undefined && thrown === undefined) return value as Awaited<ReturnType<Tasks[Name]>>;
      // Node remembers a module that failed to load, so the next try takes a new process.
      this.close();
      throw new HintkitError(failure ?? `ESLint failed on ${subject}: ${thrown}`);
    };
  }

  /** It ends once it has answered what it was asked. */
  close(): void {
    this.isClosed = true;
    this.port.postMessage(null);
  }

  private receive(): void {
    const count = Atomics.load(this.replyCount, 0);
    const reply = receiveMessageOnPort(this.port)?.message as Reply | undefined;
    if (!reply) return void Atomics.wait(this.replyCount, 0, count);
    this.waiting.shift()!.reply = reply;
    for (const read of reply.reads) this.reads.push(read);
    this.hasUnknownReads ||= reply.hasUnknownReads;
  }
}

import type { Worker } from 'node:worker_threads';
import { lazy } from '../../platform/lazy.ts';
import { announceWork } from '../../platform/workload.ts';
import type { PostedOutcome } from './job.ts';
import type { PendingJob } from './pending-job.ts';

const os = lazy<typeof import('node:os')>('node:os');
const threads = lazy<typeof import('node:worker_threads')>('node:worker_threads');

/** A thread starts cold, and has to compile and warm up the whole engine before it earns anything. */
const WORK_PER_THREAD = 3_000_000;
/** V8 compiles and collects on a second core. A thread that has to take that core needs far more work to gain. */
const WORK_PER_CROWDED_THREAD = 12_000_000;
/** Each thread has a heap of its own, so memory sets the limit before the cores do. */
const MAX_AUTOMATIC_THREADS = 4;
const BATCH_WORK = 100_000;
/** A worker must not run dry while the main thread is deep in a batch of its own. */
const BATCHES_AHEAD = 3;
/** The start of a run, from which its whole work is foreseen. */
const SAMPLE_WORK = 500_000;
const IDLE_MS = 1000;

interface Ticket {
  pending: PendingJob;
  done: () => void;
}

interface Helper {
  worker: Worker;
  /** The batches that it has yet to answer, oldest first. */
  posted: Ticket[][];
}

/** Shares jobs between the main thread and as many workers as were asked for, or as the work pays for. */
export class ThreadPool {
  private queue: Ticket[] = [];
  private readonly helpers = new Set<Helper>();
  /** All the work since the pool was last idle. For a host that hands files over singly, it is the forecast. */
  private work = 0;
  private expected = 0;
  private queuedWork = 0;
  private readonly held = new Set<PendingJob>();
  private readonly watchers: (() => void)[] = [];
  private started = 0;
  private isScheduled = false;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(private readonly requested: number | undefined) {}

  /** Never rejects. A job that fails, or whose thread does, stays pending, for the caller to run in its turn. */
  attempt(pending: PendingJob): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        this.held.delete(pending);
        resolve();
        while (this.watchers.length > 0) this.watchers.pop()!();
      };
      this.held.add(pending);
      this.queue.push({ pending, done });
      this.queuedWork += pending.work;
      this.work += pending.work;
      announceWork(pending.work);
      this.schedule();
    });
  }

  /** Is the job still to be attempted? */
  holds(pending: PendingJob): boolean {
    return this.held.has(pending);
  }

  /** Resolves once some job has been attempted. */
  progress(): Promise<void> {
    return new Promise((resolve) => this.watchers.push(resolve));
  }

  get isHungry(): boolean {
    return this.work < SAMPLE_WORK || this.queuedWork < BATCH_WORK * this.batchesWanted;
  }

  /** What the queue should hold: enough to fill each worker twice, and a batch for the main thread. */
  private get batchesWanted(): number {
    return this.helpers.size * BATCHES_AHEAD * 2 + 1;
  }

  /** Says how much work a run will come to, so that its threads can start before that is handed over. */
  expect(work: number): void {
    this.expected = work;
  }

  private schedule(): void {
    if (!this.isScheduled) setImmediate(() => this.step());
    this.isScheduled = true;
  }

  /** One turn of the main thread. Between turns, the workers' answers come in. */
  private step(): void {
    this.isScheduled = false;
    for (const wanted = this.threadCount() - 1; this.started < wanted; this.started += 1) this.startHelper();
    for (const helper of this.helpers) this.feed(helper);

    for (const { pending, done } of this.takeBatch()) {
      try {
        pending.run();
      } catch {
        // The caller meets the failure again, in the order of the files.
      }
      done();
    }
    if (this.queue.length > 0) this.schedule();
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(() => this.rest(), IDLE_MS).unref();
  }

  private threadCount(): number {
    if (this.requested !== undefined) return Math.min(this.requested, this.started + 1 + this.queue.length);
    const work = Math.max(this.work, this.expected);
    if (work < 2 * WORK_PER_THREAD) return 1;
    const cores = os().availableParallelism();
    const roomy = Math.min(work / WORK_PER_THREAD, cores / 2);
    const crowded = Math.min(work / WORK_PER_CROWDED_THREAD, cores);
    return Math.min(Math.floor(Math.max(roomy, crowded)), MAX_AUTOMATIC_THREADS);
  }

  /** Batches shrink as the queue does, so that all threads finish together. */
  private takeBatch(): Ticket[] {
    const share = Math.ceil(this.queue.length / this.batchesWanted);
    let count = 0;
    let work = 0;
    while (count < share && work < BATCH_WORK) work += this.queue[count++]!.pending.work;
    this.queuedWork -= work;
    return this.queue.splice(0, count);
  }

  private startHelper(): void {
    let helper: Helper;
    try {
      helper = { worker: new (threads().Worker)(new URL('worker.js', import.meta.url)), posted: [] };
    } catch {
      // Where threads are not allowed, the main one does it all.
      return;
    }
    this.helpers.add(helper);
    helper.worker.on('error', () => this.dismiss(helper)).on('exit', () => this.dismiss(helper));
    helper.worker.on('message', (outcomes: (PostedOutcome | undefined)[]) => {
      helper.posted.shift()?.forEach(({ pending, done }, index) => {
        const outcome = outcomes[index];
        if (outcome) pending.accept(outcome);
        done();
      });
      if (this.helpers.has(helper)) this.feed(helper);
    });
  }

  private feed(helper: Helper): void {
    const { worker, posted } = helper;
    try {
      while (posted.length < BATCHES_AHEAD && this.queue.length > 0) {
        const batch = this.takeBatch();
        posted.push(batch);
        worker.postMessage(batch.map(({ pending }) => pending.toPosted()));
      }
    } catch {
      // An inline config holds something that cannot be posted.
      this.dismiss(helper);
    }
    // An idle worker must not hold the process open.
    if (posted.length > 0) worker.ref();
    else worker.unref();
  }

  /** Ends a worker, and hands what it had left to the other threads. */
  private dismiss(helper: Helper): void {
    if (!this.helpers.delete(helper)) return;
    void helper.worker.terminate();
    const returned = helper.posted.splice(0).flat();
    for (const { pending } of returned) this.queuedWork += pending.work;
    this.queue = [...returned, ...this.queue];
    if (this.queue.length > 0) this.schedule();
  }

  private rest(): void {
    if (this.queue.length > 0 || [...this.helpers].some(({ posted }) => posted.length > 0)) {
      this.idleTimer?.refresh();
      return;
    }
    for (const helper of this.helpers) this.dismiss(helper);
    this.work = this.expected = this.started = 0;
  }
}

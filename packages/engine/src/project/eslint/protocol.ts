import type { MessagePort } from 'node:worker_threads';
import type { Description } from './child/describe-task.ts';
import type { LintTask } from './child/lint-task.ts';
import type { EslintSetup } from './find-setup.ts';
import type { Read } from './reads.ts';

/** What ESLint's process can be asked. */
export interface Tasks {
  lint: LintTask['lint'];
  describe: (paths: string[]) => Promise<Description>;
}

export interface Request {
  setup: EslintSetup;
  task: keyof Tasks;
  args: unknown[];
}

/** Replies come in the order of the requests. */
export interface Reply {
  value?: unknown;
  /** What the user has to mend, as a whole message. */
  failure?: string;
  /** What ESLint, its config or a plugin has thrown, or why the process has ended. */
  thrown?: string;
  /** What the process has read since its last reply. */
  reads: Read[];
  hasUnknownReads: boolean;
}

export interface RelayData {
  /** Takes requests, or null for "no more", and gives replies. */
  port: MessagePort;
  /** Counts the replies, so that a thread can sleep until the next one. */
  replyCount: Int32Array;
}

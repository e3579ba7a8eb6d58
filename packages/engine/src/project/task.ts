import { HintkitError, messageOf } from '../errors.ts';
import type { LintResult } from '../lint/types.ts';
import { unpack } from './cache/packing.ts';
import type { Slot } from './cache/result-cache.ts';
import type { FileConfig } from './config/resolver.ts';
import { reportedText, runJob, type Job, type PackedOutcome } from './job.ts';

/** A job as a thread gets it: functions cannot be posted, so it loads the custom modules itself. */
export interface PostedJob extends Job {
  modules: { path: string; name: string }[];
}

export interface Outcome {
  result: LintResult;
  /** The text after fixes, where they changed it. */
  fixed: string | undefined;
}

/** What a file costs beyond its length, in characters. */
const FILE_OVERHEAD = 200;
/** How much slower the TypeScript parser is. */
const TYPESCRIPT_FACTOR = 4;

/** A job on its way to an outcome, which comes from a worker or the main thread, and goes into the cache. */
export class Task {
  private outcome: Outcome | undefined;

  constructor(
    private readonly name: string,
    readonly job: Job,
    private readonly config: FileConfig,
    private readonly slot: Slot | undefined,
  ) {}

  /** An estimate of its cost, in characters of JavaScript. */
  get work(): number {
    return (this.job.text.length + FILE_OVERHEAD) * (/\.[cm]?tsx?$/.test(this.name) ? TYPESCRIPT_FACTOR : 1);
  }

  /** Gives the outcome, linting on this thread if there is none yet. */
  run(): Outcome {
    if (this.outcome) return this.outcome;
    try {
      return this.accept(runJob(this.job));
    } catch (error) {
      const cause =
        error instanceof HintkitError ? error.message : `hintkit itself failed: ${messageOf(error)}`;
      throw new HintkitError(`Can't lint ${this.name}. ${cause}`, { cause: error });
    }
  }

  toPosted(): PostedJob {
    const modules = this.config.modules.map(({ path, name }) => ({ path, name }));
    return { ...this.job, settings: { ...this.job.settings, modules: [] }, modules };
  }

  accept({ packed, fixed }: PackedOutcome): Outcome {
    const text = reportedText(this.job, fixed);
    // V8 keeps a whole string alive for any slice of it. Joining makes a copy of the line alone.
    const copier = {
      length: text.length,
      slice: (start: number, end: number) => ` ${text.slice(start, end)}`.slice(1),
    };
    if (fixed === undefined) this.slot?.set(packed);
    return (this.outcome = { result: unpack(packed, copier), fixed });
  }
}

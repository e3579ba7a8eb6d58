import { HintkitError, messageOf } from '../../core/base/errors.ts';
import type { FileConfig } from '../../project/config/resolver.ts';
import { UnpackedResult } from '../cache/packing.ts';
import type { Slot } from '../cache/slot.ts';
import { reportedText, runJob, type Job, type Outcome, type PostedOutcome } from './job.ts';

/** A job as a thread gets it: functions cannot be posted, so it loads the custom modules itself. */
export interface PostedJob extends Job {
  modules: { path: string; name: string }[];
}

/** What a file costs beyond its length, in characters. */
const FILE_OVERHEAD = 200;

/** A job on its way to an outcome, which comes from a worker or the main thread, and goes into the cache. */
export class PendingJob {
  private outcome: Outcome | undefined;

  constructor(
    private readonly name: string,
    readonly job: Job,
    private readonly config: FileConfig,
    private readonly slot: Slot | undefined,
  ) {}

  /** An estimate of its cost, in characters. */
  get work(): number {
    return this.job.text.length + FILE_OVERHEAD;
  }

  /** Gives the outcome, linting on this thread if there is none yet. */
  run(): Outcome {
    if (this.outcome) return this.outcome;
    try {
      return this.accept(runJob(this.job, this.config.modules));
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

  /** Unpacking also makes the copies that let go of the source: V8 keeps a whole string alive for any slice of it. */
  accept({ packed, fixed }: PostedOutcome): Outcome {
    const slot = fixed === undefined ? this.slot : undefined;
    slot?.keep(packed);
    const result = new UnpackedResult(packed, () => reportedText(this.job, fixed), slot?.contents);
    return (this.outcome = { result, fixed });
  }
}

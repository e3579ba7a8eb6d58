// The program of a worker thread: it answers each batch of jobs with their packed outcomes.
import { parentPort } from 'node:worker_threads';
import { remember } from '../../core/base/memo.ts';
import { loadModule, type LoadedModule } from '../../project/config/modules.ts';
import { runJob, type PostedOutcome } from './job.ts';
import type { PostedJob } from './pending-job.ts';

const loaded = new Map<string, LoadedModule>();

function answer({ modules, ...job }: PostedJob): PostedOutcome | undefined {
  try {
    const loadedModules = modules.map(({ path, name }) =>
      remember(loaded, path, () => loadModule(path, name)),
    );
    const { packed, fixed } = runJob(job, loadedModules);
    return { packed, fixed };
  } catch {
    // The main thread runs the job again, and so meets the failure in order and with its cause.
    return undefined;
  }
}

parentPort?.on('message', (batch: PostedJob[]) => parentPort?.postMessage(batch.map(answer)));

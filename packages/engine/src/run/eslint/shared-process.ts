import { EslintProcess } from '../../project/eslint/eslint-process.ts';
import { stateOf, type Read } from '../../project/eslint/reads.ts';

/** Each takes hundreds of megabytes, and a long-lived host may visit any number of projects. */
const MOST_PROCESSES = 3;

export class SharedProcess extends EslintProcess {
  /** The digest of each file's text as it was last linted. */
  readonly linted = new Map<string, string>();

  /** Saving a source that it has just linted is no news to its rules, and an editor must not wait for a restart then. */
  private readonly isKnown = ([kind, subject, state, isByRule]: Read): boolean => {
    const now = stateOf(kind, subject);
    return now === state || (isByRule && kind === 'contents' && now === this.linted.get(subject));
  };

  /** Plugins keep what they have read, so after a change only a new process gives a cold run's answer. */
  get isCurrent(): boolean {
    return !this.isClosed && this.reads.every(this.isKnown);
  }
}

/** The least recently used comes first. */
const byFolder = new Map<string, SharedProcess>();

/** ESLint takes seconds to start, so the sessions of one folder, and the rounds of a watcher, share a process. */
export function processFor(cwd: string): SharedProcess {
  const known = byFolder.get(cwd);
  const process = known?.isCurrent ? known : new SharedProcess();
  if (process !== known) known?.close();
  byFolder.delete(cwd);
  byFolder.set(cwd, process);
  for (const [folder, oldest] of [...byFolder].slice(0, -MOST_PROCESSES)) {
    oldest.close();
    byFolder.delete(folder);
  }
  return process;
}

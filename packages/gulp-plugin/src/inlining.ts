import { tuneV8, WITHOUT_INLINING } from '@hintkit/engine';

/** The streams that are in the midst of a long run. */
const holders = new Set<object>();

/** Other tasks share the process, so inlining is off only while some stream has files to lint. */
export function suspendInlining(holder: object): void {
  if (holders.size === 0) tuneV8(WITHOUT_INLINING);
  holders.add(holder);
}

export function resumeInlining(holder: object): void {
  if (holders.delete(holder) && holders.size === 0) tuneV8([]);
}

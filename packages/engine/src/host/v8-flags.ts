// V8's flags hold for the whole process, so only a program that is there to lint changes them, and only here.
import { createRequire } from 'node:module';

/** A flag, and the one that undoes it. */
export type V8Setting = [flag: string, undo: string];

const V8_VERSION = parseFloat(process.versions.v8);

/** V8 prints an error for a flag that it lacks, so each is set only in the versions that are known to have it. */
export const inV8Versions = (first: number, last: number, setting: V8Setting): V8Setting[] =>
  first <= V8_VERSION && V8_VERSION <= last ? [setting] : [];

const switchedOff = (flag: string): V8Setting[] => inV8Versions(11.3, 14.6, [`--no-${flag}`, `--${flag}`]);

/** Trees have so many shapes that optimised code is often thrown away. Without inlining it is back much sooner. */
export const WITHOUT_INLINING = switchedOff('turbo-inlining');

/** V8 would otherwise hand back the script that it has already compiled lazily. */
const EAGER = [...switchedOff('lazy'), ...switchedOff('compilation-cache')];

// Not through `lazy`, which would load the session's chunk before the code cache is in place.
let v8: typeof import('node:v8') | undefined;
let current: V8Setting[] = [];

/** Undoes the settings before these. */
export function tuneV8(settings: V8Setting[]): void {
  const flags = [...current.map(([, undo]) => undo), ...settings.map(([flag]) => flag)];
  if (flags.length > 0) {
    v8 ??= createRequire(import.meta.url)('node:v8') as typeof import('node:v8');
    v8.setFlagsFromString(flags.join(' '));
  }
  current = settings;
}

function under<Result>(settings: V8Setting[], action: () => Result): Result {
  const earlier = current;
  tuneV8(settings);
  try {
    return action();
  } finally {
    tuneV8(earlier);
  }
}

/** V8 takes compiled code back only under the flags that it was saved with. */
export const untuned = <Result>(action: () => Result): Result => under([], action);

export const compilingEagerly = <Result>(action: () => Result): Result => under(EAGER, action);

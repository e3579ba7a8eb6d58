// V8's flags hold for the whole process, so only the bin allows tuning.
import { lazy } from '@hintkit/engine';
import { stopCodeCache } from './code-cache.ts';

const v8 = lazy<typeof import('node:v8')>('node:v8');

const V8_VERSION = parseFloat(process.versions.v8);

/** V8 prints an error for a flag that it lacks, so the flag is set only in versions that are known to have it. */
const HAS_FLAG = 11.3 <= V8_VERSION && V8_VERSION <= 14.6;

/** From this many characters to lint, a run is a long one. */
const LONG_RUN_WORK = 3_000_000;

let mayTune = false;

export function allowTuning(): void {
  // Other runtimes only claim a version of V8. Setting a frozen flag ends the process, with no error to catch.
  const isNode = ['bun', 'deno', 'electron'].every((runtime) => !(runtime in process.versions));
  mayTune = isNode && HAS_FLAG && !process.execArgv.some((argument) => /freeze.flags/.test(argument));
}

/** Suits V8 to a long run, once this many characters to lint show it to be one. */
export function tuneFor(work: number): void {
  if (!mayTune || work < LONG_RUN_WORK) return;
  mayTune = false;
  stopCodeCache();
  // Trees have so many shapes that optimised code is often thrown away. Without inlining it is back much sooner.
  v8().setFlagsFromString('--no-turbo-inlining');
}

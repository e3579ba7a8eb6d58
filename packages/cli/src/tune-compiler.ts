import { lazy } from '@hintkit/engine';

const v8 = lazy<typeof import('node:v8')>('node:v8');

/** A run that is over by then has had nothing optimised. */
const SHORT_RUN_MS = 20;

/**
 * Syntax trees have so many shapes that optimised code is often thrown away, and a run is over in seconds.
 * Without inlining, V8 has the parser and the rules optimised much sooner. The flag is for the whole process,
 * so only the command line sets it; and late, because it spoils the code cache of Node's own modules.
 */
export function tuneCompilerIfRunGoesOn(): void {
  setTimeout(() => v8().setFlagsFromString('--no-turbo-inlining'), SHORT_RUN_MS).unref();
}

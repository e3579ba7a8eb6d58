export { MAX_DEPTH } from '../syntax/walk.ts';

/** A tree takes some tens of times its source's size in memory. */
export const MAX_SOURCE_BYTES = 32 * 1024 * 1024;

export const DEFAULT_MAXERR = 50;
export const DEFAULT_INDENT = 4;

// What `require('hintkit')` returns.
export { HintkitError } from './errors.ts';
export type { Finding, JshintError, Severity } from './finding.ts';
export type * from './lint/types.ts';
export { version } from './version.ts';

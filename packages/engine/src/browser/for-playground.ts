// What the playground takes from the engine. Unlike `index.ts`, it is no public API.
export { HintkitError, messageOf } from '../core/base/errors.ts';
export type { Edit, Finding, Severity } from '../core/base/finding.ts';
export type { LintSettings } from '../core/base/lint-types.ts';
export type { Libraries } from '../core/base/platform.ts';
export { fixText } from '../core/lint/fix-text.ts';
export { lintText } from '../core/lint/lint-text.ts';
export { entryOf } from '../core/lint/reference.ts';
export { Lines } from '../core/source/lines.ts';
export { countFailing } from '../run/verdict.ts';
export { readLoneConfig } from './config.ts';
export { addLibraries, MissingLibraryError } from './platform.ts';

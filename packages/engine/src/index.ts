// What the command line and the adapters import: the public API, and the parts that only hosts need.
export * from './public.ts';
export { messageOf } from './errors.ts';
export { severityOf, toJshintError } from './finding.ts';
export { lazy } from './lazy.ts';
export * from './host/index.ts';
export * from './project/index.ts';
export * from './reporting/index.ts';
export { describeText } from './lint/describe-text.ts';
export { nearestName } from './options/nearest-name.ts';
export { OPTION_TABLE, specOf } from './options/table.ts';
export { allCodes, describeCode, explain } from './rules/reference.ts';
export { extractScripts } from './source/programs.ts';

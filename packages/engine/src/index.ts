// What the command line and the adapters import: the public API, and the parts that only hosts need.
export * from './public.ts';
export { messageOf } from './errors.ts';
export { toJshintError } from './finding.ts';
export { lazy } from './lazy.ts';
export { remember } from './memo.ts';
export * from './host/index.ts';
export * from './project/index.ts';
export * from './reporting/index.ts';
export { nearestName } from './options/nearest-name.ts';
export { OPTION_TABLE } from './options/table.ts';
export { explain } from './rules/reference.ts';
export { extractScripts } from './source/programs.ts';

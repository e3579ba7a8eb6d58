// The checks on sites of plain scripts.
export { default as noGlobalConstAssign } from './foreign-constant.ts';
export { default as matchingInjectionList } from './injection-list.ts';
export { default as noUnloadedGlobal } from './load-order.ts';
export { default as noStaleGlobal } from './stale-global.ts';

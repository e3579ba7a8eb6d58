export type * from '../reporters/types.ts';

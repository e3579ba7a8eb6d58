import type { Framework } from './framework.ts';

/** Applications commonly put it on the global object, in ways of which few can be read. */
export const jquery: Framework = {
  name: 'jquery',
  packages: ['jquery', '@types/jquery'],
  globals: '$ jQuery',
};

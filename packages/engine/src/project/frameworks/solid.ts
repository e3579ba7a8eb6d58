import type { Framework } from './framework.ts';

export const solid: Framework = { name: 'solid', packages: ['solid-js'], compilesJsx: true };

export const solidStart: Framework = {
  name: 'solid-start',
  packages: ['@solidjs/start', 'solid-start'],
  entries: 'src/routes/** src/{app,root,middleware,entry-*}.*',
};

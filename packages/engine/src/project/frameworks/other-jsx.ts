// These have JSX to which React's rules do not apply, and nothing else that a check has to know.
import type { Framework } from './framework.ts';

export const qwik: Framework = {
  name: 'qwik',
  packages: ['@builder.io/qwik', '@qwik.dev/core'],
  entries: 'src/routes/** src/{root,entry}.*',
  compilesJsx: true,
};
export const stencil: Framework = {
  name: 'stencil',
  packages: ['@stencil/core'],
  entries: 'src/components/**',
  compilesJsx: true,
};
export const mithril: Framework = { name: 'mithril', packages: ['mithril'], compilesJsx: true };
export const kita: Framework = { name: 'kita', packages: ['@kitajs/html'], compilesJsx: true };

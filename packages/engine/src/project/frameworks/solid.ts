import type { Framework } from './framework.ts';

export const solid: Framework = { name: 'solid', packages: ['solid-js'], compilesJsx: true };

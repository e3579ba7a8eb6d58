import type { Framework } from './framework.ts';

/** `Astro` and `Fragment` belong to the language of `.astro` files, so the core knows them. */
export const astro: Framework = {
  name: 'astro',
  packages: ['astro'],
  entries: 'src/pages/** src/{actions,middleware}{.*,/index.*}',
};

import type { Framework } from './framework.ts';

/** Its runes belong to the language of `.svelte` and `.svelte.js` files, so the core knows them. */
export const svelte: Framework = { name: 'svelte', packages: ['svelte', '@sveltejs/kit'] };

export const svelteKit: Framework = {
  name: 'sveltekit',
  packages: ['@sveltejs/kit'],
  entries:
    '**/+* src/params/* src/{hooks,instrumentation,service-worker}.* src/service-worker/index.* **/*.remote.*',
  endsAtPackages: true,
  aliases(site): Record<string, string> {
    const config = site.config(/^(?:svelte|vite)\.config\./);
    const isMoved = /\bfiles:\{|\$lib/.test(config.compact);
    return isMoved ? {} : { $lib: 'src/lib' };
  },
};

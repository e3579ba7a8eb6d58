import type { Framework } from './framework.ts';

const CONFIG = /^wrangler\.(?:toml|jsonc?)$/;

/** Cloudflare's Workers. */
export const workers: Framework = {
  name: 'workers',
  packages: ['wrangler', 'miniflare', '@cloudflare/workers-types', '@cloudflare/vite-plugin'],
  files: CONFIG,
  imports: /^cloudflare:/,
  entries: 'functions/** **/_worker.*',
  globals: `
    Cloudflare DigestStream FixedLengthStream HTMLRewriter IdentityTransformStream WebSocketPair
    WebSocketRequestResponsePair`,
  // A worker that is written as a service worker gets its variables and bindings as globals.
  read: (site) => ({ names: site.texts(CONFIG).flatMap((text) => text.match(/\b[A-Z_][A-Z\d_]+\b/g) ?? []) }),
};

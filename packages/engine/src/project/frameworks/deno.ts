import type { Framework } from './framework.ts';

export const deno: Framework = {
  name: 'deno',
  packages: ['deno', '@types/deno'],
  commands: /\bdeno\b/,
  files: /^deno\.(?:jsonc?|lock)$/,
  paths: /\bsupabase\/functions\/|\bedge-functions\/|(?:^|[/._-])deno[/._-]/,
  imports: /^(?:jsr:|npm:|https:\/\/(?:deno\.land|esm\.sh)\/|#!.*\bdeno\b)/,
  globals: 'Deno',
  // Fresh's, and those of edge functions.
  entries: '{islands,routes}/** {main,mod}.* **/edge-functions/*',
};

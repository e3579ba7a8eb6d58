// What the plugin uses of Vite beside Rollup's hooks, so that users need not have its types.

export interface ViteConfig {
  root: string;
  cacheDir: string;
  command: 'build' | 'serve';
}

export interface ViteHooks<Server> {
  config(config: object, invocation: Pick<ViteConfig, 'command'>): object | void;
  configResolved(config: ViteConfig): void;
  configureServer(server: Server): void;
}

/** What a hook's `this` has under Vite: an environment from version 6 on, and Rolldown from version 8 on. */
export interface ViteContext {
  environment?: { name: string; config: { isBundled?: boolean } };
  meta: { rollupVersion: string; rolldownVersion?: string };
}

/** From version 8 on, the dev server may bundle too. */
export const isBundled = ({ environment }: ViteContext): boolean => environment?.config.isBundled === true;

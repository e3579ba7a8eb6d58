import type { Framework } from './framework.ts';

export const electron: Framework = {
  name: 'electron',
  packages: ['electron'],
  read: (site) => ({
    names:
      site.dependsOn('electron-webpack') || site.dependsOn('vue-cli-plugin-electron-builder')
        ? ['__static']
        : [],
    // Forge defines these for each window.
    unlisted: site.dependsOn('@electron-forge/cli')
      ? /^[A-Z\d_]+_(?:WEBPACK_ENTRY|VITE_DEV_SERVER_URL|VITE_NAME)$/
      : undefined,
  }),
};

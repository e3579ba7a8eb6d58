import { namesIn, type Framework } from './framework.ts';
import { VUE_API } from './vue.ts';

export const webExtension: Framework = {
  name: 'web-extension',
  packages: ['webextension-polyfill', 'web-ext', '@types/firefox-webext-browser', 'plasmo', 'wxt'],
  files: /^manifest\.json$/,
  read: (site) => {
    const manifests = site.texts(/^manifest\.json$/);
    const isOfWebApp = manifests.length > 0 && !manifests.some((text) => text.includes('manifest_version'));
    return { names: isOfWebApp ? [] : ['browser', 'messenger'] };
  },
};

export const wxt: Framework = {
  name: 'wxt',
  entries: '{,src/}{entrypoints,modules}/**',
  packages: ['wxt'],
  endsAtPackages: true,
  addsImports: true,
  globals: 'browser injectScript MatchPattern storage',
  read: (site) => ({
    names: site.dependsOn('@wxt-dev/module-vue') ? namesIn(VUE_API) : [],
    exportsOf: ['.', 'src'].flatMap((root) =>
      ['components', 'composables', 'hooks', 'utils'].map((name) => `${root}/${name}`),
    ),
    unlisted: /^(?:use|define|create)[A-Z]/,
  }),
};

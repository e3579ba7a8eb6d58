import { ConfigText } from './config-text.ts';
import type { Framework } from './framework.ts';

const CONFIG =
  /(?:config|webpack|rspack|rollup|esbuild|gulpfile|gruntfile|build|bundle).*\.[cm]?[jt]s$|^angular\.json$/i;
const CONFIG_FOLDER =
  /^(?:configs?|build|scripts|tools|webpack|\.(?:electron-vue|erb|storybook|vitepress|vuepress|webpack))$/;

/** The options and plugins that put a value in place of a name. */
const DEFINERS = [
  ...['define', 'defineConstants', 'global_defs', 'DefinePlugin', 'ProvidePlugin'],
  ...['replace', 'inject', 'replacePlugin'],
];

/** Vite, webpack, Rollup, esbuild and their kin, whose configs may define constants. */
export const bundler: Framework = {
  name: 'bundler',
  files: new RegExp(`${CONFIG.source}|${CONFIG_FOLDER.source}|^package\\.json$`, 'i'),
  read(site) {
    const folders = site.list('.').filter((name) => CONFIG_FOLDER.test(name));
    const texts = [
      ...site.texts(CONFIG),
      ...folders.flatMap((way) => [way, `${way}/configs`]).flatMap((way) => site.texts(/\.[cm]?[jt]s$/, way)),
    ].filter((text) => /define|provide|replace|inject|global_defs/i.test(text));
    const keys = texts.flatMap((text) => ConfigText.of(text).at(...DEFINERS).keys);
    const flags = site
      .texts(/^package\.json$/)
      .flatMap((text) => text.match(/(?<=--define[: ])[\w$.]+/g) ?? []);
    return {
      names: [...keys, ...flags].map(
        (key) => key.replace(/^(?:globalThis|window|global)\./, '').split('.')[0]!,
      ),
    };
  },
};

export const webpack: Framework = {
  name: 'webpack',
  packages: ['webpack', '@rspack/core', '@vue/cli-service', 'next', 'react-scripts'],
  files: /^webpack\b/,
  read: () => ({ unlisted: /^__(?:webpack_\w+__|non_webpack_require__|resourceQuery)$/ }),
};

import { posix } from 'node:path';
import type { ConfigText } from './config-text.ts';
import { namesIn, type Framework, type Supplies } from './framework.ts';
import { NITRO_API, NITRO_ENTRIES } from './nitro.ts';
import { isListed, NUXT_MODULES } from './nuxt-modules.ts';
import type { Site } from './site.ts';
import { VUE_API, VUE_ROUTER_API } from './vue.ts';
import { VUEUSE_ADDONS } from './vueuse.ts';

const NUXT_API = `
  abortNavigation addRouteMiddleware callOnce clearError clearNuxtData clearNuxtState createUseAsyncData
  createUseFetch defineAppConfig defineLazyHydrationComponent defineNuxtComponent defineNuxtConfig defineNuxtLink
  defineNuxtPlugin defineNuxtRouteMiddleware defineNuxtSchema definePageMeta definePayloadPlugin
  definePayloadReducer definePayloadReviver defineRouteRules getAppManifest injectHead isNuxtError isPrerendered
  isVue2 isVue3 loadPayload navigateTo onNuxtReady onPrehydrate prefetchComponents preloadComponents
  preloadPayload preloadRouteComponents prerenderRoutes refreshCookie refreshNuxtData reloadNuxtApp setPageLayout
  showError tryUseNuxtApp updateAppConfig useAnnouncer useAsyncData useCookie useError useFetch useHead
  useHeadSafe useHydration useLazyAsyncData useLazyFetch useLoadingIndicator useNuxtApp useNuxtData
  usePreviewMode useRequestEvent useRequestFetch useRequestHeader useRequestHeaders useRequestURL
  useResponseHeader useRouteAnnouncer useRuntimeHook useScript useSeoMeta useServerHead useServerHeadSafe
  useServerSeoMeta useState $nuxt`;

const CONFIG = /^nuxt\.config\./;
const COMPOSABLE = /^(?:use|define)[A-Z]/;
const ANY_FUNCTION = /^[a-z]+[A-Z]/;

function sourceFolderOf(site: Site, config: ConfigText): string {
  const isOfNuxt4 = ['app.vue', 'pages', 'components', 'composables', 'layouts', 'utils'].some((name) =>
    site.has(`app/${name}`),
  );
  return config.at('srcDir').strings[0] ?? (isOfNuxt4 ? 'app' : '.');
}

/** The application itself, or one of its layers. */
function readLayer(site: Site, root: string): Supplies {
  const config = site.config(CONFIG, root);
  const sources = [root, `${root}/app`, ...config.at('srcDir').strings.map((way) => `${root}/${way}`)];
  const imports = config.at('imports');
  const folders = [
    ...['composables', 'utils', 'shared/utils', 'shared/types', 'server/utils/**'],
    ...(site.dependsOn('@pinia/nuxt') ? ['stores', ...config.at('storesDirs').strings] : []),
    ...imports.at('dirs').strings,
  ].map((way) => way.replace(/^(?:[~@]{1,2})?\//, ''));
  const modules = config.at('modules', 'buildModules').strings;
  const hasOtherModules =
    modules.some((name) => !isListed(name)) ||
    site.has(`${root}/modules`) ||
    VUEUSE_ADDONS.some((name) => site.dependsOn(name));
  const hasOtherLayers = config.at('extends').strings.some((name) => !name.startsWith('.'));
  return {
    names: [
      ...imports.strings,
      ...config.at('autoImports').strings,
      ...[...NUXT_MODULES].flatMap(([name, list]) =>
        modules.includes(name) || site.dependsOn(name) ? namesIn(list) : [],
      ),
    ],
    exportsOf: sources.flatMap((source) => folders.map((way) => `${source}/${way}`)),
    unlisted: hasOtherLayers ? ANY_FUNCTION : hasOtherModules ? COMPOSABLE : undefined,
  };
}

function rootsOf(site: Site): Set<string> {
  const roots = new Set(['.', ...site.list('layers').map((name) => `layers/${name}`)]);
  for (const root of roots) {
    const ways = site.config(CONFIG, root).at('extends').strings;
    for (const way of ways) if (way.startsWith('.') && roots.size < 100) roots.add(posix.join(root, way));
  }
  return roots;
}

export const nuxt: Framework = {
  name: 'nuxt',
  packages: ['nuxt', 'nuxt3', 'nuxt-nightly', '@nuxt/bridge'],
  files: CONFIG,
  endsAtPackages: true,
  addsImports: true,
  entries: `
    {,layers/*/}${NITRO_ENTRIES} {,layers/*/}{,app/,src/}{components,layouts,middleware,modules,pages,plugins,store}/**
    **/router.options.* i18n/**`,
  globals: [NUXT_API, VUE_API, VUE_ROUTER_API, NITRO_API].join(' '),
  read(site) {
    const layers = [...rootsOf(site)].map((root) => readLayer(site, root));
    return {
      names: layers.flatMap(({ names = [] }) => names),
      exportsOf: layers.flatMap(({ exportsOf = [] }) => exportsOf),
      unlisted: [ANY_FUNCTION, COMPOSABLE].find((form) => layers.some(({ unlisted }) => unlisted === form)),
    };
  },
  aliases(site): Record<string, string> {
    const config = site.config(CONFIG);
    if (site.texts(CONFIG).length === 0) return {};
    // With layers, or aliases of its own, one start may stand for several folders.
    if (site.has('layers') || /\b(?:extends|rootDir):/.test(config.compact)) return {};
    if (
      /\bsrcDir\b(?!:['"])/.test(config.compact) ||
      config.at('alias').keys.some((key) => /^[~@]+(?:\/|$)/.test(key))
    )
      return {};
    const source = sourceFolderOf(site, config);
    return { '~': source, '@': source, '~~': '.', '@@': '.' };
  },
};

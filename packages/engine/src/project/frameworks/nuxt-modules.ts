import { namesIn } from './framework.ts';
import { PINIA_API } from './vue.ts';
import { VUEUSE_API } from './vueuse.ts';

const WITHOUT_IMPORTS = `
  @nuxt/devtools @nuxt/eslint @nuxt/fonts @nuxt/icon @nuxt/test-utils/module @nuxtjs/google-fonts
  @nuxtjs/tailwindcss @unocss/nuxt @vue-macros/nuxt shadcn-nuxt`;

const SITE_CONFIG = 'getSiteConfig updateSiteConfig useSiteConfig withSiteUrl';
const OG_IMAGE = 'defineOgImage defineOgImageComponent defineOgImageScreenshot';
const SITEMAP = 'asSitemapUrl defineSitemapEventHandler';

/** What well-known modules of Nuxt import by themselves. Any other may add composables. */
export const NUXT_MODULES: ReadonlyMap<string, string> = new Map([
  ...namesIn(WITHOUT_IMPORTS).map((name): [string, string] => [name, '']),
  ...Object.entries({
    '@nuxt/content': `
      fetchContentNavigation queryCollection queryCollectionItemSurroundings queryCollectionNavigation
      queryCollectionSearchSections queryContent searchContent useContent useContentHead useContentHelpers`,
    '@nuxt/image': 'useImage',
    '@nuxt/ui': `
      defineLocale defineShortcuts extendLocale extractShortcuts useContentSearch useFileUpload useFormField
      useFormGroup useKbd useLocale useModal useOverlay useResizable useScrollspy useShortcuts useSlideover
      useToast useColorMode`,
    '@nuxthub/core': 'blob db ensureBlob hubAI hubBlob hubDatabase hubKV hubVectorize kv onHubReady schema',
    '@nuxtjs/color-mode': 'useColorMode',
    '@nuxtjs/i18n': `
      defineI18nConfig defineI18nLocale defineI18nLocaleDetector defineI18nRoute useBrowserLocale useCookieLocale
      useI18n useLocaleHead useLocalePath useLocaleRoute useRouteBaseName useSetI18nParams useSwitchLocalePath
      useTranslation $d $n $rt $t $te $tm`,
    '@nuxtjs/mdc': 'parseMarkdown',
    '@nuxtjs/seo': `${SITE_CONFIG} ${OG_IMAGE} ${SITEMAP} useBreadcrumbItems useRobotsRule useSchemaOrg`,
    '@nuxtjs/sitemap': `${SITE_CONFIG} ${SITEMAP}`,
    '@nuxtjs/supabase': 'useSupabaseClient useSupabaseCookieRedirect useSupabaseSession useSupabaseUser',
    '@pinia/nuxt': `${PINIA_API} usePinia`,
    '@vueuse/nuxt': VUEUSE_API,
    'nuxt-auth-utils': `
      clearUserSession getUserSession hashPassword replaceUserSession requireUserSession sessionHooks
      setUserSession useUserSession verifyPassword`,
    'nuxt-og-image': `${SITE_CONFIG} ${OG_IMAGE}`,
    'pinia-plugin-persistedstate/nuxt': 'piniaPluginPersistedstate',
  }),
]);

/** These have composables beyond their lists: one for each kind of structured data, provider or service. */
const PARTLY_LISTED = ['@nuxtjs/seo', '@nuxthub/core', 'nuxt-auth-utils'];

export const isListed = (name: string): boolean => NUXT_MODULES.has(name) && !PARTLY_LISTED.includes(name);

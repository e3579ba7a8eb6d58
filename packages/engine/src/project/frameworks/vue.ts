import type { Framework } from './framework.ts';

/** What tools import from Vue by themselves. */
export const VUE_API = `
  computed createApp customRef defineAsyncComponent defineComponent effect effectScope EffectScope
  getCurrentInstance getCurrentScope getCurrentWatcher h hasInjectionContext inject isProxy isReactive isReadonly
  isRef isShallow markRaw mergeModels nextTick onActivated onBeforeMount onBeforeUnmount onBeforeUpdate
  onDeactivated onErrorCaptured onMounted onRenderTracked onRenderTriggered onScopeDispose onServerPrefetch
  onUnmounted onUpdated onWatcherCleanup provide proxyRefs reactive readonly ref resolveComponent shallowReactive
  shallowReadonly shallowRef toRaw toRef toRefs toValue triggerRef unref useAttrs useCssModule useCssVars useId
  useModel useShadowRoot useSlots useTemplateRef useTransitionState watch watchEffect watchPostEffect
  watchSyncEffect withCtx withDirectives withKeys withMemo withModifiers withScopeId`;

export const VUE_ROUTER_API = 'onBeforeRouteLeave onBeforeRouteUpdate useLink useRoute useRouter';

export const PINIA_API = `
  acceptHMRUpdate createPinia defineStore getActivePinia mapActions mapGetters mapState mapStores
  mapWritableState setActivePinia setMapStoreSuffix storeToRefs`;

export const vue: Framework = { name: 'vue', packages: ['vue', 'nuxt'], compilesJsx: true };

export const vueMacros: Framework = {
  name: 'vue-macros',
  packages: ['vue-macros', 'unplugin-vue-macros', '@vue-macros/nuxt', '@vue-macros/reactivity-transform'],
  globals: `
    $ $$ $computed $customRef $defineModels $defineProp $defineProps $definePropsRefs $ref $shallowRef $toRef
    defineEmit defineModels defineProp definePropsRefs defineRender defineSetupComponent`,
};

export const vueRouter: Framework = {
  name: 'vue-router',
  packages: ['vue-router', 'unplugin-vue-router'],
  globals: 'definePage',
};

export const veeValidate: Framework = {
  name: 'vee-validate',
  packages: ['vee-validate'],
  templateGlobals: 'errors fields',
};

/** For Nuxt 2, it adds these to each component without a `$`. */
export const nuxtI18n: Framework = {
  name: 'nuxt-i18n',
  packages: ['nuxt-i18n', '@nuxtjs/i18n'],
  templateGlobals: 'getRouteBaseName localeLocation localePath localeRoute switchLocalePath',
};

/** Laravel's applications get their routes from Ziggy, which Composer may have installed. */
export const inertia: Framework = {
  name: 'inertia',
  packages: ['ziggy-js', '@inertiajs/vue3', '@inertiajs/vue2', '@inertiajs/react', '@inertiajs/svelte'],
  globals: 'route Ziggy',
  templateGlobals: 'route',
};

import { namesIn, type Framework } from './framework.ts';
import { PINIA_API, VUE_API, VUE_ROUTER_API } from './vue.ts';
import { VUEUSE_API } from './vueuse.ts';

const REACT_ROUTER = `
  Link Navigate NavLink Outlet Route Routes useHref useInRouterContext useLinkClickHandler useLocation useNavigate
  useNavigationType useOutlet useOutletContext useParams useResolvedPath useRoutes useSearchParams`;

const PRESETS = new Map(
  Object.entries({
    vue: VUE_API,
    'vue-router': VUE_ROUTER_API,
    'vue-i18n': 'useI18n',
    pinia: PINIA_API,
    vuex: 'createLogger createNamespacedHelpers createStore mapActions mapGetters mapMutations mapState useStore',
    '@vueuse/core': VUEUSE_API,
    react: `
      Activity cache createContext createRef forwardRef Fragment lazy memo startTransition Suspense use
      useActionState useCallback useContext useDebugValue useDeferredValue useEffect useEffectEvent useId
      useImperativeHandle useInsertionEffect useLayoutEffect useMemo useOptimistic useReducer useRef useState
      useSyncExternalStore useTransition`,
    'react-router': REACT_ROUTER,
    'react-router-dom': REACT_ROUTER,
    'react-i18next': 'useTranslation',
    svelte: `
      afterUpdate beforeUpdate createEventDispatcher getAllContexts getContext hasContext onDestroy onMount
      setContext tick`,
    'svelte/store': 'derived get readable writable',
  }),
);

const CONFIG = /(?:config|plugins?|auto-?imports?|index)\.[cm]?[jt]s$/i;
/** Where projects keep the set-up of their bundler's plugins. */
const FOLDERS = ['.', 'build', 'build/plugins', 'build/vite', 'config', 'presets', 'vite', 'vite/plugins'];

const RESOLVED = 'El[A-Z]|(?:Icon|Lucide)[A-Z]|show[A-Z]';
const UNKNOWN_PRESET = '(?:use|on|create|define)[A-Z]';

export const autoImport: Framework = {
  name: 'unplugin-auto-import',
  packages: ['unplugin-auto-import', 'unimport'],
  addsImports: true,
  read(site) {
    const configs = FOLDERS.map((way) => site.config(CONFIG, way)).filter(({ compact }) =>
      /unplugin-auto-import|unimport/.test(compact),
    );
    const imports = configs.map((config) => config.at('imports', 'presets'));
    const listed = imports.flatMap(({ strings }) => strings);
    // A preset stands alone in the list. What is deeper in it names single imports.
    const presets = imports.flatMap(
      ({ compact }) =>
        compact.replace(/\{.*?\]\s*,?\}|\{[^{}]*\}/g, '').match(/(?<=[[,]['"]?)[\w@/.-]+/g) ?? [],
    );
    const isUnread = configs.length === 0;
    const forms = [
      ...(isUnread || presets.some((name) => !PRESETS.has(name)) ? [UNKNOWN_PRESET] : []),
      ...(configs.some(({ keys }) => keys.includes('resolvers')) ? [RESOLVED] : []),
    ];
    return {
      names: [
        ...listed,
        ...[...PRESETS].flatMap(([name, list]) =>
          listed.includes(name) || (isUnread && site.dependsOn(name)) ? namesIn(list) : [],
        ),
      ],
      exportsOf: configs.flatMap((config) => config.at('dirs').strings),
      unlisted: forms.length > 0 ? new RegExp(`^(?:${forms.join('|')})`) : undefined,
    };
  },
};

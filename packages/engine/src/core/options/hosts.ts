// Under the presets, a config need not say where its code runs.
import { library } from '../base/platform.ts';
import { environmentGlobals } from './environments.ts';
import type { Options } from './options.ts';

export type Host = 'page' | 'node' | 'worker' | 'other';

const todaysGlobals = library('globals');

const setOf = (names: string): Set<string> => new Set(names.match(/\S+/g));

/** No module can import these: engines, loaders and embedding programs have them, or a service's own script. */
const UNIMPORTABLE = setOf(`
  ActiveXObject attachEvent chrome define detachEvent EdgeRuntime gc InstallTrigger InternalError jQuery opr
  regeneratorRuntime requirejs safari System webkitAudioContext WebKitCSSMatrix
  hasOwnProperty isPrototypeOf propertyIsEnumerable toString valueOf
  acquireVsCodeApi atom awslambda cordova Drupal figma getApp getCurrentPages Shopify uni unsafeWindow wp wx
  _gaq _hmt _paq adsbygoogle AMap BMap cast dataLayer FB fbq ga gapi google grecaptcha gtag hcaptcha plausible
  turnstile twttr umami YT`);

/** A window has these, but code that names one means a variable of its own. */
const EVERYDAY_WORDS = setOf('ai closed external fence find length model name status toolbar viewport when');

const WORKERS = ['worker', 'serviceworker', 'sharedWorker', 'audioWorklet'] as const;

/** `undef` holds a config to the hosts that it names, if it names any. */
export function assumesHosts({ lenient, undef, browser, browserify, node, worker }: Options): boolean {
  return Boolean(lenient) && (!undef || (browser ?? browserify ?? node ?? worker) === undefined);
}

/** The host that has a name. Of one that Node and a page both have, `node`. */
export function hostOf(name: string): Host | undefined {
  if (environmentGlobals('node', true).has(name)) return 'node';
  if (UNIMPORTABLE.has(name) || name.startsWith('GM_')) return 'other';
  if (environmentGlobals('browser', true).has(name) || environmentGlobals('devel', true).has(name))
    return EVERYDAY_WORDS.has(name) ? undefined : 'page';
  return WORKERS.some((kind) => Object.hasOwn(todaysGlobals()[kind], name)) ? 'worker' : undefined;
}

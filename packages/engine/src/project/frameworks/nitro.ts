import type { Framework } from './framework.ts';

export const NITRO_API = `
  $fetch cachedEventHandler cachedFunction defineCachedEventHandler defineCachedFunction defineNitroConfig
  defineNitroErrorHandler defineNitroPlugin defineRenderHandler defineRouteMeta defineTask getRouteRules
  nitroPlugin runTask useAppConfig useDatabase useEvent useNitroApp useRuntimeConfig useStorage

  appendCorsHeaders appendCorsPreflightHeaders appendHeader appendHeaders appendResponseHeader
  appendResponseHeaders assertMethod callNodeListener clearResponseHeaders clearSession createApp
  createAppEventHandler createError createEvent createEventStream createRouter defaultContentType
  defineEventHandler defineLazyEventHandler defineNodeListener defineNodeMiddleware defineRequestMiddleware
  defineResponseMiddleware defineWebSocket defineWebSocketHandler deleteCookie dynamicEventHandler eventHandler
  fetchWithEvent fromNodeMiddleware fromPlainHandler fromWebHandler getCookie getHeader getHeaders getMethod
  getProxyRequestHeaders getQuery getRequestFingerprint getRequestHeader getRequestHeaders getRequestHost
  getRequestIP getRequestPath getRequestProtocol getRequestURL getRequestWebStream getResponseHeader
  getResponseHeaders getResponseStatus getResponseStatusText getRouterParam getRouterParams getSession
  getValidatedQuery getValidatedRouterParams H3Error H3Event handleCacheHeaders handleCors isCorsOriginAllowed
  isError isEvent isEventHandler isMethod isPreflightRequest isStream isWebResponse lazyEventHandler parseCookies
  promisifyNodeListener proxyRequest readBody readFormData readMultipartFormData readRawBody readValidatedBody
  removeResponseHeader sanitizeStatusCode sanitizeStatusMessage sealSession send sendError sendIterable
  sendNoContent sendProxy sendRedirect sendStream sendWebResponse serveStatic setCookie setHeader setHeaders
  setResponseHeader setResponseHeaders setResponseStatus splitCookiesString toEventHandler toNodeListener
  toPlainHandler toWebHandler toWebRequest unsealSession updateSession useBase useSession writeEarlyHints`;

export const NITRO_ENTRIES = '{,server/,src/}{api,middleware,plugins,routes,tasks}/**';

const CONFIG = /^nitro\.config\./;

export const nitro: Framework = {
  name: 'nitro',
  packages: ['nitropack', 'nitro'],
  files: CONFIG,
  endsAtPackages: true,
  globals: NITRO_API,
  entries: NITRO_ENTRIES,
  read(site) {
    const config = site.config(CONFIG);
    const roots = ['.', 'server', ...config.at('srcDir', 'serverDir', 'scanDirs').strings];
    const imports = config.at('imports');
    return {
      names: imports.strings,
      exportsOf: [...roots.map((root) => `${root}/utils/**`), ...imports.at('dirs').strings],
    };
  },
};

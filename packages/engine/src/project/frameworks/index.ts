// One line for each file of this folder that declares frameworks.
export { astro } from './astro.ts';
export { autoImport } from './auto-import.ts';
export { bun } from './bun.ts';
export { bundler, webpack } from './bundlers.ts';
export { cypress } from './cypress.ts';
export { deno } from './deno.ts';
export { electron } from './electron.ts';
export { eslint } from './eslint.ts';
export { webExtension, wxt } from './extensions.ts';
export { flow } from './flow.ts';
export { angularMocks, jasmine } from './jasmine.ts';
export { detox, jest, jestInBrowser } from './jest.ts';
export { jquery } from './jquery.ts';
export { meteor } from './meteor.ts';
export { chai, mocha } from './mocha.ts';
export { nitro } from './nitro.ts';
export { nuxt } from './nuxt.ts';
export { kita, mithril, qwik, stencil } from './other-jsx.ts';
export { importedRunner, unknownRunner } from './other-runners.ts';
export { playwright } from './playwright.ts';
export { qunit } from './qunit.ts';
export { react } from './react.ts';
export { reactNative } from './react-native.ts';
export {
  docusaurus,
  expo,
  fastifyAutoload,
  gatsby,
  netlify,
  next,
  remix,
  tanstackRouter,
  vercel,
} from './routers.ts';
export { sails } from './sails.ts';
export { solid, solidStart } from './solid.ts';
export { svelte, svelteKit } from './svelte.ts';
export { vitest } from './vitest.ts';
export { inertia, nuxtI18n, veeValidate, vue, vueMacros, vueRouter } from './vue.ts';
export { testCafe, webdriver } from './webdriver.ts';
export { workers } from './workers.ts';
export { appsScript } from './apps-script.ts';

// Which undeclared names a project supplies. In each project, `«` marks the names that are to be reported.
import path from 'node:path';
import test from 'ava';
import { createProject, hintkit } from '../support/index.mjs';
import { lintIn } from './helpers.mjs';

const using = (...names) => ({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });
const uses = (names) => `export default [${names.split(' ').join(', ')}];`;
const shows = (names) => `<template>{{ [${names.split(' ').join(', ')}] }}</template>`;
const each = (paths, text) => Object.fromEntries(paths.split(' ').map((name) => [name, text]));

const SET_BY_CODE = {
  'on the global object': {
    'boot.js': 'window.a = 1;\nObject.assign(globalThis, { b: 1 });\nexport default a;',
    'server.js': 'global.c = 1;\nexport const page = "<script>window.d = 1</script>";',
    'main.js': uses('a b c d «e'),
  },
  'in a page or a template': {
    'index.html': '<script>function gtm() { var inner; }</script><script src="js/old.js"></script>',
    'views/layout.ejs': '<script>var config = <%- JSON.stringify(config) %>;</script>',
    'views/head.pug': 'head\n  script.\n    var site = !{JSON.stringify(site)}\n',
    'js/old.js': 'var shared = 1;',
    'tools/unloaded.js': 'var stray = 1;',
    'main.js': uses('gtm config site shared «inner «stray'),
    'server.js': `import 'node:fs';\n${uses('«config')}`,
  },
  'by a script that a page loads': {
    'index.html':
      '<script defer src="https://js.stripe.com/v3/"></script><script src="lib/jquery.min.js"></script>',
    'main.js': uses('Stripe $ «moment'),
  },
  'in a copy that is ignored, but not in what git ignores': {
    '.jshintignore': 'copies',
    '.gitignore': 'build',
    'copies/chart.js': '(function (root) { root.Chart = {}; })(this);',
    'build/out.js': 'window.Built = {};',
    'main.js': uses('Chart «Built'),
  },
  'by a package, or by what wraps a file': {
    'package.json': { type: 'module' },
    'a.js': `import 'zx/globals';\n${uses('chalk')}`,
    'b.js': `import cli from 'a';\ncli.global();\n${uses('bold')}`,
    'body.js': 'return host.start();',
    'c.js': `import '@jest/globals';\nimport './globals';\n${uses('«other')}`,
  },
  'by being read in three files of one package': {
    ...each('a.js b.js', uses('app «twice')),
    'c.js': uses('app'),
    'other/package.json': { name: 'other' },
    'other/a.js': uses('«app'),
  },
  'and not by one mistake that is made thrice': {
    ...each(
      'a.js b.js c.js',
      'export function go() { «count = 1; }\nexport const a = (err) => err, b = () => «err;',
    ),
  },
};

const DECLARED = {
  'in .d.ts files and in `declare global`': {
    'env.d.ts':
      'declare const A: 1;\ndeclare function b(): void;\ndeclare namespace C { const d: 1; }\ninterface E {}',
    'lib.d.ts': 'export declare const own: 1;\nexport as namespace Lib;',
    'setup.ts': 'export {};\ndeclare global { var f: 1; interface Window { g: 1 } }',
    'main.js': uses('A b C f g Lib «d «E «own'),
  },
  "by a bundler's define": {
    'package.json': { scripts: { build: 'esbuild --define:FROM_FLAG=1' } },
    'vite.config.ts':
      'const more = { MORE: 1 };\nexport default { base: "/", define: { __A__: "1", "globalThis.B": f(), ...more } };\nfunction f() {}',
    'config/webpack.js':
      'const webpack = require("webpack");\nnew webpack.DefinePlugin({ C: 1 /* D: 1 */ });',
    'main.js': uses('__A__ B C MORE FROM_FLAG «D «base «__COMMIT__'),
  },
  "in ESLint's configs": {
    'package.json': {},
    'eslint.config.js':
      'import globals from "globals";\nexport default [{ languageOptions: { globals: { ...globals.mongo, a: "readonly", b: "off" } } }];',
    'main.js': uses('a printjson «b «c'),
    'old/.eslintrc.yml': 'env:\n  protractor: true\nglobals:\n  c: readonly # why\nrules:\n  d: off\n',
    'old/package.json': { eslintConfig: { globals: { e: true } }, standard: { globals: ['f'] } },
    'old/main.js': uses('a c e f element «d'),
  },
};

const OF_FRAMEWORKS = {
  Nuxt: {
    'package.json': using('nuxt', '@pinia/nuxt', '@vueuse/nuxt'),
    'nuxt.config.ts':
      'export default defineNuxtConfig({ extends: ["./base"], imports: { dirs: ["~/helpers/**"] } });',
    'app/composables/use-cart.ts': 'export default () => ref(1);',
    'app/composables/user/index.ts': 'export * from "./login";',
    'app/composables/user/login.ts': 'export const login = 1;',
    'app/composables/deep/hidden.ts': 'export const hidden = 1;',
    'app/helpers/a/b.ts': 'export const help = 1;',
    'app/stores/shop.ts': 'export const useShop = defineStore("shop", {});',
    'base/utils/a.ts': 'export const ofLayer = 1;\nexport default «defineNuxtPlugn;',
    'server/utils/db/open.ts': 'export const openDb = () => useRuntimeConfig();',
    'server/api/a.ts': 'export default defineEventHandler((event) => readBody(event, openDb, «db));',
    'app/main.ts': uses('useCart login help useShop ofLayer useMouse «hidden «useNothing'),
    'app/pages/a.vue': shows('useCart ref «hidden'),
  },
  'a module of Nuxt that is not known': {
    'package.json': using('nuxt'),
    'nuxt.config.ts': 'export default defineNuxtConfig({ modules: ["nuxt-other"] });',
    'composables/basket.ts': 'export const useBasket = 1;',
    'main.ts': uses('useAnything «useBaskte «useRoutr «other'),
  },
  Nitro: {
    'package.json': using('nitropack'),
    'utils/a.ts': 'export const help = 1;',
    'routes/a.ts': uses('defineEventHandler help «ref'),
  },
  'unplugin-auto-import': {
    'package.json': using('vue', 'unplugin-auto-import'),
    'vite.config.js': `import AutoImport from 'unplugin-auto-import/vite';
export default AutoImport({ imports: ['vue', { axios: [['default', 'http']] }], dirs: ['src/hooks'] });`,
    'src/hooks/a.js': 'export const useOwn = 1;',
    'src/main.js': uses('ref http useOwn «useRoute «defineStore'),
  },
  'Vue without it': { 'package.json': using('vue', 'pinia'), 'a.js': uses('«defineStore «ref') },
  "the members of Vue's components": {
    'main.js': `import Vue, { app } from 'a';
Vue.prototype.a = 1;
app.config.globalProperties.b = 1;
Vue.mixin({ methods: { c() {} } });
window.global = 1;`,
    'types.d.ts': 'export {};\ndeclare module "vue" { interface ComponentCustomProperties { d: 1 } }',
    'A.vue': shows('a b c d common «global «e'),
    ...each('B.vue C.vue', shows('common')),
    'script.js': uses('«a «common'),
  },
  'nuxt-i18n': { 'package.json': using('nuxt-i18n'), 'A.vue': shows('localePath «localPath') },
  'a global mixin that cannot be read': {
    'main.js': 'import { app, shared } from "a";\napp.mixin(shared);',
    'A.vue': shows('anything'),
  },
  Meteor: {
    '.meteor/packages': 'ecmascript\n',
    'models/boards.js': 'import "a";\nBoards = new Mongo.Collection("boards");',
    'client/main.js': uses('Boards Meteor «Cards'),
  },
  Sails: { 'package.json': using('sails'), 'api/models/User.js': '', 'api/a.js': uses('sails User «Order') },
  'React Native': { 'package.json': using('react-native'), 'a.js': uses('__DEV__') },
  Electron: {
    'package.json': using('electron', '@electron-forge/cli'),
    'a.js': uses('MAIN_WINDOW_VITE_NAME «OTHER_NAME'),
  },
  Deno: {
    'edge/deno.json': {},
    'edge/a.ts': uses('Deno «Bun'),
    'b.ts': `import 'jsr:@std/path';\n${uses('Deno')}`,
  },
  "Bun, and Supabase's functions": {
    'supabase/functions/a/index.ts': uses('Deno'),
    'c.ts': `#!/usr/bin/env bun\n${uses('Bun «Deno')}`,
  },
  Workers: {
    'api/wrangler.toml': 'kv_namespaces = [{ binding = "STORE" }]',
    'api/a.js': uses('HTMLRewriter STORE «OTHER'),
    'a.js': uses('«HTMLRewriter'),
  },
  'Jest, whose plain words are for tests': {
    'package.json': using('jest'),
    'a.test.js': uses('it test jest «vi «context'),
    'check.js': 'import "a";\ndescribe("a", () => it("b", () => expect(1)));',
    'main.js': uses('«it «pending'),
  },
  Vitest: { 'package.json': using('vitest'), 'a.spec.ts': uses('vi it expectTypeOf «jest') },
  Mocha: { 'package.json': { scripts: { test: 'mocha' } }, 'test/a.js': uses('context before «expect') },
  Cypress: { 'package.json': using('cypress'), 'a.cy.js': uses('cy Cypress it expect') },
  Playwright: {
    'package.json': using('@playwright/test'),
    'a.spec.js':
      'import { test } from "@playwright/test";\ntest("a", ({ page }) => page.evaluate(() => app));\n«page.go();',
  },
  'a runner that another tool brings': {
    'package.json': { scripts: { test: 'company-scripts test' } },
    'a.test.js': uses('describe it «page'),
    'node/package.json': { name: 'node', scripts: { test: 'node --test' } },
    'node/a.test.js': uses('«describe'),
  },
  'each package of a monorepo': {
    'package.json': { workspaces: ['*'], ...using('vitest') },
    'site/package.json': { name: 'site', ...using('nuxt', 'types') },
    'site/utils/a.ts': 'export const help = 1;',
    ...each('site/a.ts site/b.ts site/c.ts', uses('ref help SHARED vi')),
    'site/tool/package.json': { name: 'tool' },
    'site/tool/a.ts': uses('«ref'),
    'types/package.json': { name: 'types' },
    'types/index.d.ts': 'declare const SHARED: 1;',
    'api/package.json': { name: 'api' },
    'api/a.ts': uses('vi «ref «help «SHARED'),
  },
};

const NUXT = {
  'package.json': using('nuxt', 'jest'),
  'env.d.ts': 'declare const A: 1;',
  'b.js': 'window.b = 1;',
};
const under = (config, names) => ({ ...NUXT, '.jshintrc': config, 'a.js': uses(names) });

const UNDER_CONFIGS = {
  'the strict preset': under({ extends: 'hintkit:strict' }, 'console window process ref A b «c'),
  'a preset that names its host': under(
    { extends: 'hintkit:strict', node: true, overrides: { 'b.js': { browser: true } } },
    'process ref b «window',
  ),
  '`modern` alone': under({ esversion: 'latest', undef: true, browser: true }, 'ref A «b «process'),
  'a config for JSHint': under({ esversion: 11, undef: true, browser: true }, '«ref «jest «A «b'),
  '`undef` without a preset, however often the name is read': {
    'package.json': { ...using('eslint'), eslintConfig: { globals: { listed: true } } },
    'jshint/.jshintrc': { esversion: 11, undef: true, browser: true },
    'modern/.jshintrc': { esversion: 'latest', undef: true, browser: true },
    ...each('jshint/set.js modern/set.js', 'window.set = 1;'),
    ...each(
      'jshint/a.js jshint/b.js jshint/c.js modern/a.js modern/b.js modern/c.js',
      uses('«often «set «listed'),
    ),
  },
  '`infer` off': {
    ...under(
      { extends: 'hintkit:recommended', rules: { 'no-undef': ['error', { infer: false }] } },
      'ref A «b «often',
    ),
    ...each('c.js d.js', `${uses('«often')}\nif (typeof asked) «asked();`),
  },
  '`detect` off': under({ extends: 'hintkit:recommended', detect: false }, 'window «ref «jest «A «b'),
  'single frameworks on and off': under(
    { extends: 'hintkit:recommended', detect: { nuxt: false, deno: true } },
    'jest Deno A «ref',
  ),
  'a name that the config removes': under(
    { extends: 'hintkit:recommended', predef: ['-ref', '-b'] },
    '«ref «b',
  ),
};

const MARK = /«([\w$]+)/g;

async function check(t, marked) {
  const texts = Object.entries(marked).filter(([, text]) => typeof text === 'string');
  const expected = texts.flatMap(([file, text]) =>
    Array.from(text.matchAll(MARK), ([, name]) => `${file} ${name}`),
  );
  const plain = Object.fromEntries(texts.map(([file, text]) => [file, text.replaceAll('«', '')]));
  const cwd = createProject(t, { ...marked, ...plain });
  const reportedIn = async (targets) =>
    (await lintIn(cwd, targets, { cache: false })).results.flatMap(({ name, findings }) =>
      findings.flatMap(({ code, args }) =>
        code === 'W117' ? `${name.replaceAll(path.sep, '/')} ${args[0]}` : [],
      ),
    );

  t.deepEqual((await reportedIn(['.'])).sort(), expected.sort());
  const alone = [];
  for (const file of (await lintIn(cwd, ['.'], { cache: false })).names)
    alone.push(...(await reportedIn([file])));
  t.deepEqual(alone.sort(), expected, 'each file by itself');
}

for (const [title, files] of Object.entries(SET_BY_CODE)) test(`a name is set ${title}`, check, files);
for (const [title, files] of Object.entries(DECLARED)) test(`a name is declared ${title}`, check, files);
for (const [title, files] of Object.entries(OF_FRAMEWORKS)) test(`the names of ${title}`, check, files);
for (const [title, files] of Object.entries(UNDER_CONFIGS)) test(`names under ${title}`, check, files);

test('a typo of an auto-import comes with the name that was meant', async (t) => {
  const cwd = createProject(t, {
    ...NUXT,
    'utils/a.js': 'export const formatPrice = 1;',
    'a.js': uses('formatPirce computd'),
  });
  const [{ findings }] = (await lintIn(cwd, ['a.js'])).results;
  t.deepEqual(
    findings.map(({ help }) => help),
    ["Did you mean 'formatPrice'?", "Did you mean 'computed'?"],
  );
});

test("the checks of JSX follow the nearest package's framework", async (t) => {
  const list = 'let box;\nexport default [[1].map((a) => <li ref={box}>{a}</li>)];';
  const cwd = createProject(t, {
    'package.json': using('react'),
    'solid/package.json': using('solid-js'),
    ...each('a.jsx solid/a.jsx', list),
    'pragma.jsx': `/** @jsxImportSource solid-js */ ${list}`,
  });
  t.deepEqual((await lintIn(cwd)).found, ['a.jsx:1:W340', 'a.jsx:2:W350']);
});

test("SvelteKit's and Nuxt's aliases are followed in a fresh checkout", async (t) => {
  const importing = (...from) => from.map((each) => `import '${each}';\n`).join('');
  const cwd = createProject(t, {
    'kit/package.json': using('@sveltejs/kit'),
    'kit/tsconfig.json': { extends: './.svelte-kit/tsconfig.json' },
    'kit/src/lib/index.ts': 'export const a = 1;',
    'kit/src/lib/Card.svelte': '',
    'kit/src/a.ts': `${importing('$lib/Card.svelte', '$app/state', '$lib/gone')}export { a, b } from '$lib';`,
    'nuxt/package.json': using('nuxt'),
    'nuxt/nuxt.config.ts': '',
    ...each('nuxt/app/pages/a.vue nuxt/server/a.ts', ''),
    'nuxt/a.ts': importing('~/pages/a.vue', '@/pages/a.vue', '~~/server/a', '#imports', '~/server/a'),
    'layers/package.json': using('nuxt'),
    'layers/nuxt.config.ts': 'export default { extends: ["base"] };',
    'layers/a.ts': importing('~/of-base'),
  });
  t.deepEqual((await lintIn(cwd)).found, ['kit/src/a.ts:3:W222', 'kit/src/a.ts:4:W224', 'nuxt/a.ts:5:W222']);
});

test('--print-config says what was detected, and why', async (t) => {
  const cwd = createProject(t, {
    'package.json': using('nuxt'),
    'api/wrangler.toml': '',
    'api/a.ts': 'import "bun";',
  });
  const detected = async () =>
    JSON.parse((await hintkit(['--print-config', 'api/a.ts'], { cwd })).stdout).detected;
  t.like(await detected(), {
    nuxt: 'package.json depends on nuxt',
    workers: `there is ${path.join('api', 'wrangler.toml')}`,
    bun: 'the file has bun',
  });
});

test('`detect` names only what hintkit knows', async (t) => {
  const cwd = createProject(t, { '.jshintrc': { detect: { nxut: false } }, 'a.js': '' });
  await t.throwsAsync(lintIn(cwd), { message: /"nxut".*Did you mean 'nuxt'\?/ });
});

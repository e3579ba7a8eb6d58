// Projects for random sequences of edits. `users` stay as they are, and stay open in the editor. `versions` has what
// each other file may hold, where null is no file.

const alias = (folder) => JSON.stringify({ compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } });
const EXPORTS = [
  'export const one = (a) => a * 2;',
  'export const two = (a) => a * 2;',
  'export const one = () => 1;',
  "import main from '../src/main.js';\nexport const one = (a) => a * main;",
];

const USERS = {
  'src/main.js':
    "import { one } from '../lib/a';\nimport { two } from '@/b';\nimport { one as c } from '#c';\nexport default [one(1), two, c];\n",
  'src/barrel-user.js':
    "import { one } from '../lib/barrel.js';\nimport virtual from '@/virtual';\nexport default [one, virtual];\n",
  'site/page.js': 'function helper() {}\nshared();\n',
};

const VERSIONS = {
  'package.json': [
    '{ "imports": { "#c": "./lib/b.js" } }',
    '\uFEFF{ "imports": { "#c": "./src/b.js" } }',
    '{}',
  ],
  'tsconfig.json': ['{ "extends": "./base.json" }', alias('src'), null],
  'base.json': [alias('lib'), alias('src')],
  'lib/a.js': [null, ...EXPORTS],
  'lib/a/index.js': [...EXPORTS, null],
  'lib/b.js': [...EXPORTS, null],
  'lib/barrel.js': [
    "export * from './b.js';",
    "export * from './a/index.js';",
    "export { two as one } from './b.js';",
  ],
  'lib/virtual.d.ts': ["declare module '@/virtual';", null],
  'src/b.js': [...EXPORTS, null],
  'site/other.js': [
    'function shared() { helper(); }',
    'function shared() { Old(); }',
    'function helper() {}',
    null,
  ],
};

const CONFIG = {
  esversion: 'latest',
  imports: true,
  arity: true,
  undef: true,
  unused: true,
  scripts: ['site'],
  rules: { 'no-cycle': 'error', 'no-unused-exports': 'error' },
  globals: { Old: false },
};

export const MODULES_AND_SCRIPTS = {
  users: USERS,
  versions: VERSIONS,
  otherFiles: { '.jshintrc': CONFIG },
  targets: ['src', 'site'],
};

const using = (...names) =>
  JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });
const lines = (...each) => `${each.join('\n')}\n`;
const NAMES = ['ref', 'useCart', 'VERSION', 'forum', 'common', '__MODE__', 'Deno', 'fromPage'];

export const SUPPLIED_NAMES = {
  users: {
    'src/main.js': lines('export default [', ...NAMES.map((name) => `${name},`), '];'),
    'src/Card.vue': lines('<template>', '{{ useCart }}', '{{ money }}', '</template>'),
    'src/List.jsx': lines("import '~/boot';", 'export default [1].map((a) => <li>{a}</li>);'),
    'src/second.js': 'export default common;\n',
  },
  versions: {
    'package.json': [using('nuxt', 'vite'), using('react'), using('solid-js'), '{}'],
    'nuxt.config.ts': ['export default {};', 'export default { imports: { dirs: ["more"] } };'],
    'vite.config.js': ['export default { define: { __MODE__: 1 } };', 'export default { define: {} };', null],
    'composables/cart.js': ['export const useCart = 1;', 'export const useBasket = 1;', null],
    'more/use-cart.js': [null, 'export default 1;'],
    'types/env.d.ts': ['declare const VERSION: 1;', 'declare const OTHER: 1;', null],
    'boot.js': [
      'window.forum = {};',
      'export default (app) => (app.config.globalProperties.money = 1);',
      null,
    ],
    'third.js': ['export default common;', 'export default 1;'],
    'index.html': ['<script>var fromPage;</script>', '<p></p>', null],
    'deno.json': [null, '{}'],
  },
  otherFiles: {},
  targets: ['src'],
};

const page = (...names) =>
  lines('<!doctype html>', ...names.map((name) => `<script src="${name}.js"></script>`));

export const PAGES = {
  users: {
    'site/cart.js': lines('money();', 'fromServer();', 'const rate = 1;'),
    'site/form.php': page('money', 'tax') + lines('<a onclick="money(<?= $id ?>)">', '<a onclick="tax()">'),
  },
  versions: {
    'site/index.html': [page('cart', 'money'), page('money', 'cart', 'tax'), page('cart'), null],
    'site/money.js': ['function money() {}', 'function price() {}', null],
    'site/tax.js': [null, 'function tax() {}', 'const rate = 2;'],
    'views/layout.erb': ['<script>var fromServer = <%= a %>;</script>', '<%= a %>', null],
  },
  otherFiles: {
    '.jshintrc': { esversion: 'latest', bugs: true, undef: true, templates: true, scripts: ['site'] },
  },
  targets: ['site'],
};

export const VALUES = {
  users: {
    'src/view.js': lines(
      "import { Base } from '../lib/base.js';",
      "import { isOpen } from '../lib/door.js';",
      'export class View extends Base {',
      '  run() { this.paint(); }',
      '  enter() { return isOpen() ? 1 : 2; }',
      '  first() { return [1].firstItem(); }',
      '}',
    ),
  },
  versions: {
    'lib/base.js': ['export class Base { size = 1; }', 'export class Base { paint(brush) { brush.dip(); } }'],
    'lib/door.js': [
      'export function isOpen() { return Date.now() > 1; }',
      'export async function isOpen() {}',
      'export const isOpen = true;',
    ],
    'lib/more.js': [
      null,
      'Array.prototype.firstItem = function () {};',
      'export const prepare = (view) => { view.paint = () => {}; };',
    ],
  },
  otherFiles: { 'package.json': {} },
  targets: ['src'],
};

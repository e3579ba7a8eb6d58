import test from 'ava';
import { createProject, createRepository, git, writeFiles } from '../support/index.mjs';
import { lintIn } from './helpers.mjs';

const ofValues = (found) => found.filter((each) => /:(?:W4[2-4]\d|W224|E\d+)$/.test(each));

/** Each expected finding is a comment at the end of its line, as `// W420`. */
function acrossFiles(title, files) {
  test(title, async (t) => {
    const expected = Object.entries(files).flatMap(([name, text]) =>
      String(text)
        .split('\n')
        .flatMap((line, at) =>
          (line.match(/(?<=\/\/.*)W\d+/g) ?? []).map((code) => `${name}:${at + 1}:${code}`),
        ),
    );
    const cwd = createProject(t, { 'package.json': {}, ...files });
    const found = async (targets) => ofValues((await lintIn(cwd, targets)).found).sort();
    t.deepEqual(await found(['.']), expected.sort());
    // From the cache, and with the other files read only on demand.
    const alone = [];
    for (const name of Object.keys(files).filter((each) => /\.(?:[cm]?js|ts|vue|svelte)$/.test(each)))
      alone.push(...(await found([name])));
    t.deepEqual(alone.sort(), expected);
  });
}

const STORE = `export async function isAllowed(user) { return user.isAdmin; }
export const total = (items) => items.length;
export const routes = { home() {} };
export const VERSION = '1';
export class Store {
  constructor() { this.items = []; }
  async load() { return this.items; }
}
export default new Store();`;

acrossFiles('values are followed through ES modules and their barrels', {
  'store.js': STORE,
  'index.js': "export * from './store.js';\nexport { default as store } from './store.js';",
  'a.js': `import { isAllowed, total, routes, VERSION, Store, store } from './index.js';
    import * as all from './index.js';
    routes.home(total([]), await isAllowed(store), VERSION.trim());
    routes.away(); // W420
    all.routes.hoem(); // W420
    store.items.psuh(1); // W420
    (await store.load()).psuh(1); // W420
    VERSION(); // W421
    Store(); // W421
    new total([]); // W422
    total(); // W424
    if (!isAllowed(store)) total([]); // W425
    total(store.load().length); // W427
    total([1].filter(isAllowed)); // W428`,
});

acrossFiles('values are followed through CommonJS', {
  'lib.js': 'exports.Routes = { home() {} };\nexports.load = async () => 1;\nexports.DENY = 1;',
  'db.js': 'class Db { constructor() { this.rows = []; } }\nmodule.exports = new Db();',
  'a.js': `const lib = require('./lib');
    const { load } = require('./lib');
    const db = require('./db');
    lib.Routes.home(lib.DENY, db.rows, lib.optional && lib.optional());
    lib.routes.home(); // W420
    lib.Routes.home(lib.DENNY); // W420
    lib.save(); // W224
    db.rwos.push(1); // W420
    lib(); // W421
    lib.Routes.home(load() + 1); // W426`,
});

acrossFiles('a class inherits across files', {
  'base.js': 'export class Base { constructor() { this.name = 1; } async save() {} }',
  'middle.js': "import { Base } from './base.js';\nexport class Middle extends Base { draw() {} }",
  'leaf.js': `import { Middle } from './middle.js';
    export class Leaf extends Middle {
      run() {
        this.draw(this.name);
        this.paint(); // W420
        this.draw.later(); // W420
        if (this.save()) this.draw(); // W425
      }
    }`,
});

const VIEW = 'export class View { constructor() { this.model = 1; } run() { this.paint(); } }';
const SUPPLIERS = {
  'a subclass': 'export class Big extends View { paint() {} }',
  'an assignment': 'export const prepare = (view) => { view.paint = () => {}; };',
  'the prototype': 'View.prototype.paint = function () {};',
  'a mixin': "import { painting } from 'a-package';\nObject.assign(View.prototype, painting);",
};
for (const [way, code] of Object.entries(SUPPLIERS)) {
  acrossFiles(`another file supplies a member by ${way}`, {
    'view.js': VIEW,
    'other.js': `import { View } from './view.js';\n${code}`,
  });
}

acrossFiles('a member of an unrelated class supplies nothing', {
  'view.js': `${VIEW} // W420`,
  'other.js': 'export class Wall { paint() {} }',
});

acrossFiles('what the project adds to a built-in is there', {
  'polyfill.js': 'Array.prototype.contains = function () {};',
  'a.js': 'export const has = [1].contains(1);\nexport const last = [1].lastItem(); // W420',
});

acrossFiles('a cycle of modules or classes is followed to its end', {
  'a.js':
    "import { B, b } from './b.js';\nexport class A extends B { run() { this.walk(b.c); } } // W420\nexport const a = b;",
  'b.js': "import { A, a } from './a.js';\nexport class B extends A {}\nexport const b = a;",
});

acrossFiles("a test's imports may be mocks, but a promise is still a promise", {
  'store.js': STORE,
  'store.test.js': `import { isAllowed, total } from './store.js';
    test('a', () => {
      total.mockClear(total());
      if (isAllowed({})) total([]); // W425
    });`,
});

acrossFiles('a required module may be a mock', {
  'send.js': 'module.exports = function send() {};',
  'send.test.js': "const send = require('./send');\njest.mock('./send');\ntest('a', () => send.mockClear());",
});

acrossFiles('scripts share their values', {
  '.jshintrc': { extends: 'hintkit:recommended', scripts: ['*.js'] },
  'shop.js':
    'var Shop = { open: function () {} };\nwindow.Cart = { add: function (item) { return item.id; } };',
  'more.js': 'Shop.close = function () {};\nasync function isOpen() {}\nTill = { count: function () {} };',
  'page.js': `Shop.open(Shop.close(), Till.count());
    Shop.opne(); // W420
    Till.cuont(); // W420
    Cart.add(); // W424
    if (isOpen()) Shop.open(); // W425
    if (fetch('/a')) Shop.open(); // W425`,
});

acrossFiles('components are checked, and their markup may change what they hold', {
  'store.js': STORE,
  'Setup.vue': `<script setup>
    import { isAllowed, routes } from './store.js';
    routes.away(); // W420
    const sign = isAllowed({}) ? 1 : 2; // W425
    </script>
    <template><p @click="routes.home()">{{ sign }}</p></template>`,
  'Options.vue': `<script>
    export default {
      props: ['title'],
      data: () => ({ items: [] }),
      methods: {
        async load() {},
        run() {
          this.$emit(this.title, this.items, this.fromPlugin);
          this.itmes.push(1); // W420
          if (this.load()) this.run(); // W425
        },
      },
    };
    </script>`,
  'Field.svelte': `<script>
    let input = null;
    export let items = [];
    const focus = () => input.focus(items.first());
    const parts = [];
    parts.psuh(1); // W420
    </script>
    <input bind:this={input} on:click={focus} />`,
});

acrossFiles('a package that is a near miss of a declared one', {
  'package.json': {
    dependencies: { express: '1', lodash: '1', mysql2: '1', colors: '1', '@acme/button': '1' },
  },
  'node_modules/color/package.json': {},
  'a.js': `import 'express';
    import 'unrelated';
    import 'mysql';
    import 'color';
    import 'expres'; // W444
    import 'lodahs/get'; // W444
    import '@acme/buton'; // W444`,
});

const USER = "import { isAllowed } from './store.js';\nexport const sign = isAllowed({}) ? 1 : 2;\n";
const [PLAIN, ASYNC] = ['', 'async '].map(
  (word) => `export ${word}function isAllowed(user) { return user.id; }\n`,
);

test('a change in one file renews the cached findings of another, which name the cause', async (t) => {
  const cwd = createProject(t, { 'package.json': {}, 'a.js': USER, 'store.js': PLAIN });
  t.deepEqual((await lintIn(cwd)).found, []);
  writeFiles(cwd, { 'store.js': `\n${ASYNC}` });
  const { results } = await lintIn(cwd);
  t.like(results[0].findings[0], {
    message:
      "'isAllowed()' is a promise, since 'isAllowed' is async (store.js:2), so this test always goes one way; add 'await'.",
    evidence: USER.split('\n')[1],
    line: 2,
    column: 21,
    endColumn: 34,
  });
  t.deepEqual(
    results[0].findings,
    (await lintIn(cwd, ['.'], { cache: false, workers: 2 })).results[0].findings,
  );
  const shards = await Promise.all(['1/2', '2/2'].map((shard) => lintIn(cwd, ['.'], { shard })));
  t.deepEqual(
    shards.flatMap(({ found }) => found),
    ['a.js:2:W425'],
  );
});

test('staging a function as async shows the callers that it breaks', async (t) => {
  const cwd = await createRepository(t, { 'package.json': {}, 'a.js': USER, 'store.js': PLAIN });
  await git(cwd, 'add', '.');
  await git(cwd, 'commit', '--message=Start');
  writeFiles(cwd, { 'store.js': ASYNC });
  await git(cwd, 'add', '.');
  writeFiles(cwd, { 'store.js': PLAIN });
  t.deepEqual((await lintIn(cwd, [], { staged: true })).found, ['a.js:2:W425']);
});

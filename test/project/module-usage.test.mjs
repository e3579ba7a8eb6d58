// `no-cycle` and `no-unused-exports`. one-answer.test.mjs has them under the cache, git, watch mode and the editor.
import test from 'ava';
import { createProject } from '../support/index.mjs';
import { lintIn } from './helpers.mjs';

/** A check's findings as `file argument`. Each file has to get the same ones when it is linted alone. */
async function findingsOf(t, name, files, ...options) {
  const config = { esversion: 'latest', rules: { [name]: ['error', ...options] } };
  const cwd = createProject(t, { '.jshintrc': config, 'package.json': {}, ...files });
  const lint = async (targets) => {
    const { results, names } = await lintIn(cwd, targets, { cache: false });
    const found = results.flatMap(({ findings }, index) =>
      findings
        .filter(({ level }) => level)
        .map(({ args, help }) => ({ text: `${names[index]} ${args[0]}`, help })),
    );
    return { names, found };
  };
  const { names, found } = await lint(['.']);
  const alone = [];
  for (const each of names) alone.push(...(await lint([each])).found);
  t.deepEqual(alone, found);
  return Object.assign(
    found.map(({ text }) => text),
    { helps: found.map(({ help }) => help) },
  );
}

const cyclesIn = async (t, ...given) => [...(await findingsOf(t, 'import/no-cycle', ...given))];
const unusedIn = async (t, ...given) => [...(await findingsOf(t, 'no-unused-exports', ...given))];

const RING = {
  'a.js': "import { b } from './lib/b.js'; import { c } from './lib/c.js'; import { d } from './d.js';",
  'lib/b.js': "export * from './c.js';",
  'lib/c.js': "export { a } from '../a.js';",
  'd.js': "import './d.js';",
};

test('a cycle is reported once in each of its files, with the way back', async (t) => {
  const found = await findingsOf(t, 'no-cycle', RING);
  t.deepEqual([...found], ['a.js ./lib/b.js', 'lib/b.js ./c.js', 'lib/c.js ../a.js']);
  t.deepEqual(found.helps, [
    'The way back leads through lib/c.js.',
    'The way back leads through ../a.js.',
    undefined,
  ]);
});

test('options limit the cycles that count', async (t) => {
  t.deepEqual(await cyclesIn(t, RING, { maxDepth: 1 }), ['a.js ./lib/c.js', 'lib/c.js ../a.js']);
  t.deepEqual(await cyclesIn(t, RING, { maxDepth: '∞', ignore: ['^\\./'] }), ['lib/c.js ../a.js']);
  const lazy = { 'a.js': "import b from './b';", 'b.js': "export default () => import('./a');" };
  t.deepEqual(await cyclesIn(t, lazy), ['a.js ./b', 'b.js ./a']);
  t.deepEqual(await cyclesIn(t, lazy, { allowUnsafeDynamicCyclicDependency: true }), []);
  const required = { 'a.js': "require('./b').b();", 'b.js': "exports.b = require('./a');" };
  t.deepEqual(await cyclesIn(t, required), []);
  t.deepEqual(await cyclesIn(t, required, { commonjs: true }), ['a.js ./b', 'b.js ./a']);
});

test('types and workers make no cycle, and a bare import is a link that is not reported', async (t) => {
  const files = {
    'a.ts':
      "import type { B } from './b'; import { type C } from './b'; import Job from './b?worker'; import './c';",
    'b.ts': "import { a } from './a';",
    'c.ts': "import { a } from './a';",
  };
  t.deepEqual(await cyclesIn(t, files), ['c.ts ./a']);
});

test('a cycle is followed through aliases and components', async (t) => {
  const files = {
    'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
    'A.vue': "<script setup>import B from '@/B.svelte';</script>",
    'B.svelte': "<script>import { c } from './c';</script>",
    'c.ts': "export { default as c } from '@/A.vue';",
  };
  t.deepEqual(await cyclesIn(t, files), ['A.vue @/B.svelte', 'B.svelte ./c', 'c.ts @/A.vue']);
});

test('a cycle too long to search is reported without its route', async (t) => {
  const count = 3100;
  const files = Array.from({ length: count }, (_, at) => [
    `${at}.js`,
    `export * from './${(at + 1) % count}.js';`,
  ]);
  const cwd = createProject(t, {
    '.jshintrc': { esversion: 'latest', rules: { 'no-cycle': 2 } },
    ...Object.fromEntries(files),
  });
  const { results } = await lintIn(cwd, ['0.js'], { cache: false });
  t.like(results[0].findings, [{ code: 'W550', help: undefined }]);
});

const LIBRARY = 'export const one = 1, two = 2; export default 3;';

for (const [user, unused] of [
  ["import { one } from './lib.js';", ['two', 'default']],
  ["import other, { two as one } from './lib';", ['one']],
  ["import * as all from './lib.js'; show(all.one);", ['two', 'default']],
  ["import * as all from './lib.js'; show(all);", []],
  ["const { one } = await import('./lib.js');", ['two', 'default']],
  ["import('./lib.js').then(show);", []],
  ["show(require('./lib').two);", ['one', 'default']],
  ["/** @type {import('./lib.js').one} */ let a;", []],
  ["import.meta.glob(['./l*.js']);", []],
  ["import.meta.glob('./*.vue'); import './lib.js';", ['one', 'two', 'default']],
  ['import(`./${name}.js`);', []],
  ["import { one } from '~/src/lib';", ['two', 'default']],
  ["import { one } from './lib.js'; (", []],
]) {
  test(`what counts as a use: ${user}`, async (t) => {
    const found = await unusedIn(t, { 'src/lib.js': LIBRARY, 'src/user.js': user });
    t.deepEqual(
      found,
      unused.map((name) => `src/lib.js ${name}`),
    );
  });
}

test('an export is followed through `export *`, and an unused re-export is reported itself', async (t) => {
  const files = {
    'src/lib.js': LIBRARY,
    'src/other.js': 'export const three = 3;',
    'src/inner.js': "export * from './lib.js'; export * from './outer.js';",
    'src/outer.js': "export * from './inner.js'; export { three } from './other.js';",
    'src/user.js': "import { one } from './outer.js';",
  };
  t.deepEqual(await unusedIn(t, files), ['src/lib.js two', 'src/lib.js default', 'src/outer.js three']);
});

test('components, documents, hidden folders and ignored files use exports too', async (t) => {
  const lib = (name) => ({ [`lib/${name}.js`]: 'export const one = 1;' });
  const files = {
    ...Object.assign({}, ...['a', 'b', 'c', 'd', 'e'].map(lib)),
    'A.astro': "---\nimport { one } from './lib/a.js';\nexport const prerender = true;\n---",
    'B.svelte':
      '<script context="module">export const extra = 1;</script><script>import { one } from \'./lib/b.js\'; export let size;</script>',
    'page.mdx': "import { one } from './lib/c.js';\n\n# Title",
    '.storybook/preview.js': "import { one } from '../lib/d.js';",
    'generated.js': "import { one } from './lib/e.js';",
    '.jshintignore': 'generated.js',
  };
  t.deepEqual(await unusedIn(t, files), ['B.svelte extra']);
});

test('a script element uses all of its file, and a module of runes is found behind an alias', async (t) => {
  const files = {
    'index.html': '<script type="module" src="/src/main.js"></script>',
    'src/main.js': "import { one } from '$lib/state.svelte'; export default one;",
    'src/lib/state.svelte.js': LIBRARY,
    'src/Cart.vue': '<script src="./cart.js"></script>',
    'src/cart.js': 'export default {};',
  };
  t.deepEqual(await unusedIn(t, files), ['src/lib/state.svelte.js two', 'src/lib/state.svelte.js default']);
});

test("a package's entries count as used, with all that they pass on", async (t) => {
  const files = {
    'package.json': {
      exports: { '.': { import: './dist/main.mjs' }, './icons/*': './dist/icons/*.js' },
      scripts: { seed: 'run tools/seed.ts' },
    },
    'src/main.ts': "export * from './lib';",
    'src/lib.ts': LIBRARY,
    'src/icons/add.ts': LIBRARY,
    'tools/seed.ts': LIBRARY,
    'vite.config.ts': "export default { setup: './tools/setup.ts', alias: { a: resolve('./tools/a') } };",
    'tools/a.ts': LIBRARY,
    'tools/setup.ts': LIBRARY,
    'plugins/a.ts': 'export default 1;',
    'types.d.ts': 'export const one: 1;',
  };
  t.deepEqual(await unusedIn(t, files), ['plugins/a.ts default', 'src/lib.ts default']);
  t.deepEqual(await unusedIn(t, files, { entries: ['plugins/*'] }), ['src/lib.ts default']);
});

for (const [framework, entry, other] of [
  ['next', 'src/app/(shop)/[id]/page.tsx', 'src/app/(shop)/[id]/list.tsx'],
  ['nuxt', 'app/composables/cart.ts', 'app/lib/cart.ts'],
  ['nuxt', 'server/api/cart.get.ts', 'server/lib/cart.ts'],
  ['@sveltejs/kit', 'src/routes/+page.server.ts', 'src/routes/cart.ts'],
  ['astro', 'src/pages/feed.xml.ts', 'src/lib/feed.ts'],
  ['@react-router/dev', 'app/routes/cart.tsx', 'app/cart.tsx'],
]) {
  test(`${framework} loads ${entry} by itself`, async (t) => {
    const files = { [entry]: 'export default 1;', [other]: 'export default 1;' };
    t.deepEqual(await unusedIn(t, { ...files, 'package.json': { dependencies: { [framework]: '*' } } }), [
      `${other} default`,
    ]);
    t.is((await unusedIn(t, files)).length, 2);
  });
}

test('options pass over types, and over what its own file uses', async (t) => {
  const files = { 'lib.ts': 'export interface A {} export const b = 1, c = b;' };
  t.deepEqual(await unusedIn(t, files, { ignoreTypes: true }), ['lib.ts b', 'lib.ts c']);
  t.deepEqual(await unusedIn(t, files, { ignoreUsedInFile: true }), ['lib.ts A', 'lib.ts c']);
});

// What Vite adds to Rollup's way of building, through its command line.
import { existsSync } from 'node:fs';
import path from 'node:path';
import ava from 'ava';
import { node, readFile, start, waitFor } from '../support/index.mjs';
import {
  CLEAN,
  CONST_CHANGED,
  keepWriting,
  NO_SEMICOLON,
  project,
  rollupConfig,
  UNDEFINED,
  watch,
} from './hosts.mjs';

const test = ava.serial;

const VITE = 'node_modules/vite/bin/vite.js';
const env = { NO_COLOR: '1' };

const FILES = {
  '.jshintrc': { esversion: 11, undef: true, browser: true },
  'src/a.js': NO_SEMICOLON,
  'src/b.js': UNDEFINED,
};
const WITH_WORKER = {
  ...FILES,
  'src/index.js':
    "export const worker = new Worker(new URL('./work.js', import.meta.url), { type: 'module' });\n",
  'src/work.js': `import './a.js';\n${UNDEFINED}`,
};

function setUp(t, options, files, more = '') {
  const config = `import hintkit from 'hintkit/rollup';
    export default { plugins: [hintkit(${options})], server: { host: '127.0.0.1', port: 0 }, ${more} };`;
  return project(t, { ...files, 'vite.config.mjs': config }, 'vite');
}

async function serve(t, cwd, ...flags) {
  const server = start(t, process.execPath, [VITE, ...flags], { cwd, stdin: null, env });
  const until = (condition) => waitFor(condition, () => server.output.stderr);
  const [origin] = await until(() => /http:\/\/127\.0\.0\.1:\d+/.exec(server.output.stdout));
  return { ...server, until, get: (file) => fetch(new URL(file, origin)) };
}

test('a build names the place of each finding, in workers too', async (t) => {
  const cwd = setUp(t, '{ throwOnWarning: true }', WITH_WORKER, "input: 'src/index.js'");
  const { status, stderr } = await node([VITE, 'build'], { cwd, env });
  t.is(status, 1);
  t.deepEqual(stderr.match(/\w+\.js:\d+:\d+(?=: .*\(W\d+\))/g), ['a.js:1:10', 'work.js:2:1']);
  t.regex(stderr, /Found 2 warnings/);
});

test('a watcher reports an unchanged worker for as long as it is used', async (t) => {
  const watcher = watch(t, project(t, { ...WITH_WORKER, 'rollup.config.mjs': rollupConfig() }), 'vite');
  const warns =
    (count) =>
    ({ warnings }) =>
      warnings.filter(({ pluginCode }) => pluginCode).length === count;
  await watcher.until(warns(2));
  await watcher.after({ 'src/index.js': `import './b.js';\n${WITH_WORKER['src/index.js']}` }, warns(3));
  t.falsy((await watcher.after({ 'src/index.js': CLEAN }, warns(0))).error);
});

test('a client and a server have one report, one entry in the history and one limit', async (t) => {
  const cwd = setUp(
    t,
    "{ report: 'unix:lint.txt', history: 'history.json', maxWarnings: 1 }",
    FILES,
    "builder: {}, environments: { client: { input: 'src/a.js' }, ssr: { input: 'src/b.js' } }",
  );
  const { status, stderr } = await node([VITE, 'build'], { cwd, env });
  t.is(status, 1);
  t.regex(stderr, /2 warnings \(the limit is 1\)/);
  t.deepEqual(readFile(cwd, 'lint.txt').match(/\w\.js/g), ['a.js', 'b.js']);
  t.deepEqual(
    JSON.parse(readFile(cwd, 'history.json')).runs.map(({ warnings }) => warnings),
    [2],
  );
});

test('the dev server lints each module as it is served, and again when a config changes', async (t) => {
  const dir = setUp(t, '{ throwOnError: true }', { ...FILES, 'src/c.js': CONST_CHANGED });
  const { output, until, get } = await serve(t, dir);
  t.like(await get('src/b.js?worker_file&type=module'), { status: 200 });
  await until(() => output.stderr.includes("'missing' is not defined. (W117)"));
  t.like(await get('src/c.js'), { status: 500 });

  const relinted = until(async () => (await get('src/b.js')).ok && output.stderr.includes('W101'));
  await keepWriting(dir, { 'src/.jshintrc': { maxlen: 5 } }, relinted);
});

test('the dev server lints a module again when a file that it imports changes', async (t) => {
  const dir = setUp(t, '{ throwOnWarning: true }', {
    '.jshintrc': { esversion: 11, imports: true },
    'src/a.js': "export { total } from './b.js';\n",
    'src/b.js': 'export const total = 1;\n',
  });
  const { until, get } = await serve(t, dir);
  const answers = (status) => until(async () => (await get('src/a.js')).status === status);
  t.like(await get('src/a.js'), { status: 200 });
  await keepWriting(dir, { 'src/b.js': 'export const sum = 1;\n' }, answers(500));
  await keepWriting(dir, { 'src/b.js': 'export const total = 2;\n' }, answers(200));
});

test('the dev server saves as it goes: the cache, one entry in the history, and a report without pre-bundled packages', async (t) => {
  const files = {
    ...FILES,
    'src/a.js': `import 'package';\n${NO_SEMICOLON}`,
    'node_modules/package/index.js': UNDEFINED,
  };
  const more = "cacheDir: 'cache', optimizeDeps: { include: ['package'] }";
  const dir = setUp(t, "{ report: 'unix:lint.txt', history: 'history.json' }", files, more);
  const { until, get } = await serve(t, dir);
  const recorded = (warnings) =>
    until(() => {
      const runs =
        existsSync(path.join(dir, 'history.json')) && JSON.parse(readFile(dir, 'history.json')).runs;
      return runs && runs.at(-1).warnings === warnings && runs;
    });
  const [prebundled] = /\/cache\/deps\/[^"']+/.exec(await (await get('src/a.js')).text());
  t.like(await get(prebundled), { status: 200 });
  await recorded(1);
  await get('src/b.js');
  t.is((await recorded(2)).length, 1);
  t.deepEqual(readFile(dir, 'lint.txt').match(/\w+\.js/g), ['a.js', 'b.js']);
  t.true(existsSync(path.join(dir, 'node_modules/.cache/hintkit')));
});

test('a dev server that bundles names the place of each finding, and follows the config', async (t) => {
  const dir = setUp(t, '', { ...FILES, 'index.html': '<script type="module" src="/src/b.js"></script>' });
  const { output, until, get } = await serve(t, dir, '--experimentalBundle');
  const shows = (text) => until(async () => (await get('/')).ok && output.stderr.includes(text));
  await shows("src/b.js:1:1: 'missing' is not defined. (W117)");
  await t.notThrowsAsync(keepWriting(dir, { '.jshintrc': { maxlen: 5 } }, shows('src/b.js:1:10: ')));
});

// In another program's process, hintkit sets no V8 flag, patches no loader and adds no listener.
import fs from 'node:fs';
import path from 'node:path';
import ava from 'ava';
import { checkout, hasProgram, node, readFile, run, waitFor, writeFiles } from '../support/index.mjs';
import {
  GULP,
  gruntfile,
  gulpfile,
  NO_SEMICOLON,
  project,
  ROLLUP,
  rollupConfig,
  webpackConfig,
} from './hosts.mjs';

const test = ava.serial;

const driver = (name) => path.join(checkout, 'test/adapters/drivers', name);
const BIN = 'node_modules/hintkit/dist/bin.js';
const LONG = `// ${'-'.repeat(97)}\n`.repeat(31_000);
const FIXED = 'var a = 1;\n';

/** Enough files for several of Gulp's batches, and every kind of write: fixes, the cache, a baseline, a history. */
const NAMES = Array.from({ length: 40 }, (_, index) => `${index}.js`);
const SOURCES = {
  '.jshintrc': { esversion: 11 },
  'src/index.js': NAMES.map((name) => `import './${name}';\n`).join(''),
  ...Object.fromEntries(NAMES.map((name) => [`src/${name}`, NO_SEMICOLON])),
};
const SESSION_OPTIONS = "fix: true, baseline: 'known.json', updateBaseline: true";
const OPTIONS = `{ ${SESSION_OPTIONS}, history: 'history.json' }`;

const viteScript = (action) => `import * as vite from 'vite';
  import hintkit from 'hintkit/rollup';
  const config = { plugins: [hintkit(${OPTIONS})], input: 'src/index.js', server: { middlewareMode: true, ws: false } };
  ${action}`;

const script = (text, ...packages) => [{ 'host.mjs': text }, ['host.mjs'], ...packages];

const HOSTS = {
  gulp: [{ 'gulpfile.js': gulpfile([`jshint(${OPTIONS})`, 'jshint.reporter()']) }, [GULP, 'lint'], 'gulp'],
  grunt: [
    { 'Gruntfile.js': gruntfile(`{ jshintrc: true, ...${OPTIONS} }`) },
    ['node_modules/grunt/bin/grunt', 'jshint'],
    'grunt',
  ],
  rollup: [{ 'rollup.config.mjs': rollupConfig(OPTIONS) }, [ROLLUP, '--config'], 'rollup'],
  webpack: [{ 'webpack.config.js': webpackConfig(OPTIONS) }, [driver('webpack.mjs'), 'webpack']],
  'vite build': script(viteScript('await vite.build(config);'), 'vite'),
  "vite's dev server": script(
    viteScript(`const server = await vite.createServer(config);
      for (const name of ['0', '39']) await server.transformRequest('/src/' + name + '.js');
      await server.close();`),
    'vite',
  ),
  'the API': script(`import { lintFiles } from 'hintkit';
    await lintFiles(['src'], { ${SESSION_OPTIONS}, workers: 2 });`),
  'src/cli': script(`import cli from 'hintkit/src/cli';
    cli.interpret(['node', 'jshint', 'src', '--fix', '--baseline=known.json', '--update-baseline']);`),
};

async function changesIn(cwd, args) {
  const { stdout, stderr } = await node(['--require', driver('guest-probe.cjs'), ...args], { cwd });
  return JSON.parse(/^CHANGES (.*)$/m.exec(stderr)?.[1] ?? JSON.stringify(stdout + stderr));
}

for (const [host, [files, args, ...packages]] of Object.entries(HOSTS)) {
  test(`${host}: fixing and saving leave the process as it was`, async (t) => {
    const cwd = project(t, { ...SOURCES, ...files }, ...packages);
    fs.linkSync(path.join(cwd, 'src/0.js'), path.join(cwd, 'twin'));
    t.deepEqual(await changesIn(cwd, args), []);
    t.deepEqual([readFile(cwd, 'src/39.js'), readFile(cwd, 'twin')], [FIXED, FIXED]);
    t.true(fs.existsSync(path.join(cwd, 'known.json')));
  });
}

test('the command line holds signals while it writes, and tunes V8 only for a long run', async (t) => {
  const cwd = project(t, { ...SOURCES, 'long.js': LONG });
  const changes = (...args) => changesIn(cwd, [BIN, '--no-cache', ...args]);
  // The code cache, which only hintkit's own process has.
  t.deepEqual(await changes('src'), ['replaced .js', 'listened for exit']);
  t.true((await changes('src', '--fix')).includes('listened for SIGINT'));
  t.true((await changes('long.js')).includes('set --no-turbo-inlining'));

  const frozen = ['--freeze-flags-after-init', BIN, 'long.js'];
  t.deepEqual(await node(frozen, { cwd }), { status: 0, stdout: '', stderr: '' });
});

(hasProgram('bun') ? test : test.skip)('on Bun, a long run and the API lint and fix', async (t) => {
  const [files, args] = HOSTS['the API'];
  const cwd = project(t, { ...SOURCES, ...files, 'long.js': LONG });
  const clean = { status: 0, stdout: '', stderr: '' };
  t.deepEqual(await run('bun', [BIN, 'long.js'], { cwd }), clean);
  fs.linkSync(path.join(cwd, 'src/0.js'), path.join(cwd, 'twin'));
  t.like(await run('bun', args, { cwd }), { status: 0 });
  t.is(readFile(cwd, 'twin'), FIXED);
});

/** Makes each process of a run, as it first writes to the file, write one byte and interrupt the host's group. */
const INTERRUPT = `const fs = require('fs'), { writeSync } = fs;
  process.env.HOST ??= process.pid;
  const inode = fs.statSync('twin').ino;
  let isFirst = true;
  fs.writeSync = (descriptor, bytes, offset, length, position) => {
    if (!isFirst || fs.fstatSync(descriptor).ino !== inode) return writeSync(descriptor, bytes, offset, length, position);
    isFirst = false;
    const written = writeSync(descriptor, bytes, offset, 1, position);
    process.kill(-process.env.HOST, 'SIGINT');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
    return written;
  };`;

/** Starts the host in a process group of its own, as a shell does, and prints the signal that ends it. */
const SHELL = `const env = { ...process.env, NODE_OPTIONS: '--require ./interrupt.cjs' };
  const host = require('child_process').spawn(process.execPath, process.argv.slice(2), { env, detached: true, stdio: 'ignore' });
  host.on('exit', (_, signal) => console.log(signal));`;

(process.platform === 'win32' ? test.skip : test)(
  'Ctrl+C in the midst of a fix to a file with hard links ends the host, and the file is whole',
  async (t) => {
    const [files, args] = HOSTS.gulp;
    const cwd = project(t, { ...files, '.jshintrc': {}, 'src/a.js': NO_SEMICOLON.repeat(3) }, 'gulp');
    fs.linkSync(path.join(cwd, 'src/a.js'), path.join(cwd, 'twin'));
    writeFiles(cwd, { 'interrupt.cjs': INTERRUPT, 'shell.cjs': SHELL });
    t.like(await node(['shell.cjs', ...args], { cwd }), { stdout: 'SIGINT\n' });
    const contents = () => readFile(cwd, 'twin');
    await waitFor(() => contents() === FIXED.repeat(3), contents);
  },
);

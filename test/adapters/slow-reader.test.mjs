// A host that fails may end its process at once, and Node drops what a full pipe has not yet taken.
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { checkout, start } from '../support/index.mjs';
import { GULP, gruntfile, gulpfile, project, ROLLUP, rollupConfig } from './hosts.mjs';

const FINDINGS = 8000;

const viteConfig = (options) => `import hintkit from 'hintkit/rollup';
  export default { build: { lib: { entry: 'src/index.js', formats: ['es'] } }, plugins: [hintkit(${options})] };`;

const gulp = (...steps) => ['gulp', { 'gulpfile.js': gulpfile(['jshint()', ...steps]) }, GULP, 'lint'];
const rollup = (options) => ['rollup', { 'rollup.config.mjs': rollupConfig(options) }, ROLLUP, '--config'];
const vite = (options) => [
  'vite',
  { 'vite.config.mjs': viteConfig(options) },
  'node_modules/vite/bin/vite.js',
  'build',
];

const HOSTS = {
  gulp: gulp('jshint.reporter()', "jshint.reporter('fail')"),
  'gulp, failing at once': gulp('jshint.reporter()', "jshint.reporter('fail', { immediate: true })"),
  grunt: [
    'grunt',
    { 'Gruntfile.js': gruntfile('{ jshintrc: true }') },
    `${checkout}/node_modules/grunt-cli/bin/grunt`,
    'jshint',
  ],
  rollup: rollup("{ failOn: 'warning' }"),
  'rollup, with a reporter': rollup("{ failOn: 'warning', reporter: 'default' }"),
  vite: vite("{ failOn: 'warning' }"),
  'vite, with a reporter': vite("{ failOn: 'warning', reporter: 'default' }"),
};

for (const [title, [host, files, ...args]] of Object.entries(HOSTS)) {
  test.serial(`${title}: a failing run shows every finding to a reader that is behind`, async (t) => {
    const sources = { '.jshintrc': {}, 'src/index.js': 'console.log(1)\n'.repeat(FINDINGS) };
    const cwd = project(t, { ...files, ...sources }, host);
    const { child, exited } = start(t, process.execPath, args, { cwd });
    const pipes = [child.stdout, child.stderr];
    const showsFinding = async (pipe) => {
      while (!/semicolon/.test(await once(pipe, 'data')));
    };
    await Promise.race([...pipes.map(showsFinding), exited]);
    for (const pipe of pipes) pipe.pause();
    await setTimeout(1000);
    for (const pipe of pipes) pipe.resume();

    const { status, stdout, stderr } = await exited;
    t.not(status, 0);
    t.is((stdout + stderr).match(/semicolon/g)?.length, FINDINGS);
  });
}

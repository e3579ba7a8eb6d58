// ESLint's findings reach every host, and the watchers follow what ESLint reads.
import path from 'node:path';
import ava from 'ava';
import * as hosts from '../adapters/hosts.mjs';
import { startEditor } from '../editor/client.mjs';
import { commit } from '../hooks/helpers.mjs';
import {
  checkout,
  createRepository,
  git,
  hintkit,
  linkPackages,
  start,
  waitFor,
  writeFiles,
} from '../support/index.mjs';
import { flat, RC, teamRule } from './support.mjs';

const test = ava.serial;

const SAYS = /Say it the other way round/;
const RULE = teamRule(
  `if (context.sourceCode.text.includes('1 === n')) context.report({ node, message: '${SAYS.source}.' });`,
);
const FILES = { '.jshintrc': RC, ...flat(RULE), 'src/index.js': 'export default (n) => 1 === n;\n' };

test('all five adapters fail on one', async (t) => {
  const dir = hosts.project(
    t,
    {
      ...FILES,
      'gulpfile.js': hosts.gulpfile(['jshint()', "jshint.reporter('default')", "jshint.reporter('fail')"]),
      'Gruntfile.js': hosts.gruntfile('{ jshintrc: true }'),
      'rollup.config.mjs': hosts.rollupConfig(),
      'webpack.config.js': hosts.webpackConfig(),
    },
    'eslint',
    'gulp',
    'grunt',
    'rollup',
  );
  const runs = [
    hosts.gulp(dir, 'lint'),
    hosts.grunt(dir, 'jshint'),
    hosts.rollup(dir),
    hosts.antScript(dir, 'src'),
  ];
  for (const { status, stdout, stderr } of await Promise.all(runs)) {
    t.not(status, 0);
    t.regex(stdout + stderr, SAYS);
  }
  t.regex((await hosts.bundle(dir, 'webpack')).errors[0].message, SAYS);
});

test('the hook gives ESLint what is staged', async (t) => {
  const dir = await createRepository(t, { ...FILES, '.gitignore': 'node_modules\n', 'src/index.js': '' });
  linkPackages(dir, 'eslint');
  await hintkit(['--install-hooks'], { cwd: dir });
  writeFiles(dir, FILES);
  await git(dir, 'add', '--all');
  writeFiles(dir, { 'src/index.js': '' });
  const { allowed, output } = await commit(dir);
  t.false(allowed);
  t.regex(output, SAYS);
});

test("the editor shows one, offers ESLint's comments, and follows its config", async (t) => {
  const dir = hosts.project(t, { ...FILES, ...flat({ rules: { yoda: 'error' } }) }, 'eslint');
  const editor = await startEditor(t, dir);
  const text = FILES['src/index.js'];
  await editor.open('src/index.js', text);
  const [diagnostic] = await editor.diagnostics('src/index.js');
  t.deepEqual(await editor.actions('src/index.js', diagnostic), {
    'Silence yoda on this line': `// eslint-disable-next-line yoda\n${text}`,
    'Silence yoda in this file': `/* eslint-disable yoda */\n${text}`,
  });
  writeFiles(dir, flat({ rules: { 'no-void': 'error' } }));
  await editor.shows('src/index.js');
});

test('--watch starts ESLint anew when a file that a rule has read changes', async (t) => {
  const rule = teamRule(
    "if ((banned ??= fs.readFileSync('banned.txt', 'utf8'))) context.report({ node, message: banned });",
  );
  const config = `import fs from 'node:fs';\nlet banned;\n${flat(rule)['eslint.config.mjs']}`;
  const dir = hosts.project(t, { ...FILES, 'eslint.config.mjs': config, 'banned.txt': 'First.' }, 'eslint');
  const { output } = start(t, process.execPath, [path.join(checkout, 'dist/bin.js'), '--watch', 'src'], {
    cwd: dir,
  });
  const shows = (text) =>
    waitFor(
      () => output.stdout.includes(text),
      () => output.stdout + output.stderr,
    );
  await shows('First.');
  writeFiles(dir, { 'banned.txt': 'Second.' });
  t.true(await shows('Second.'));
});

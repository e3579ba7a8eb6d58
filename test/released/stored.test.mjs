// What the releases stored for the projects below opens whole.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {
  createProject,
  createRepository,
  git,
  hintkit,
  linkHintkit,
  readFile,
  run,
  writeFiles,
} from '../support/index.mjs';
import { fixture, RELEASES } from './releases.mjs';

const PROJECT = {
  '.jshintrc': { undef: true, curly: true },
  'package.json': { name: 'shop' },
  'src/cart.js': 'var total = subtotl + 1\nif (total) total++;\ndebugger; // jshint ignore:line\n',
  'src/price.js': 'var price = 1;\n',
};

for (const release of RELEASES) {
  test(`${release}: a baseline holds all its findings and no other, and pruning keeps it as it is`, async (t) => {
    const cwd = createProject(t, { ...PROJECT, 'baseline.json': fixture(release, 'baseline.json') });
    const lint = (...flags) => hintkit(['src', '--baseline', 'baseline.json', ...flags], { cwd });
    t.like(await lint('--prune-baseline'), { status: 0, stdout: '' });
    t.is(readFile(cwd, 'baseline.json'), fixture(release, 'baseline.json'));
    writeFiles(cwd, { 'src/price.js': 'var price = subtotl;\n' });
    t.like(await lint(), {
      status: 2,
      stdout: "src/price.js: line 1, col 13, 'subtotl' is not defined.\n\n1 error\n",
    });
  });

  test(`${release}: a history keeps its runs when one is added`, async (t) => {
    const cwd = createProject(t, { ...PROJECT, 'history.json': fixture(release, 'history.json') });
    await hintkit(['src', '--history', 'history.json'], { cwd });
    const { runs } = JSON.parse(readFile(cwd, 'history.json'));
    t.deepEqual(runs.slice(0, -1), JSON.parse(fixture(release, 'history.json')).runs);
    t.is(runs.at(-1).warnings, 3);
  });

  test(`${release}: a JSON report merges into each format with all that it holds`, async (t) => {
    const cwd = createProject(t, { 'report.json': fixture(release, 'report.json') });
    const reports = ['sarif', 'html', 'github', 'stylish'].flatMap((name) => [
      '--report',
      `${name}:${name}.out`,
    ]);
    const { status, stdout } = await hintkit(['--merge', 'report.json', '--reporter', 'json', ...reports], {
      cwd,
    });
    const { totals, files } = JSON.parse(fixture(release, 'report.json'));
    t.is(status, 2);
    t.like(JSON.parse(stdout), { totals, files });
    t.is(JSON.parse(readFile(cwd, 'sarif.out')).runs[0].results.length, 3);
  });

  test(`${release}: a hook lints each commit, and can be uninstalled`, async (t) => {
    const cwd = await createRepository(t, { ...PROJECT, '.gitignore': 'node_modules\n' });
    const hook = path.join(cwd, '.git/hooks/pre-commit');
    linkHintkit(cwd);
    writeFiles(cwd, { '.git/hooks/pre-commit': fixture(release, 'pre-commit') });
    fs.chmodSync(hook, 0o755);
    const commit = async (file) => {
      await git(cwd, 'add', '.jshintrc', file);
      return run('git', ['commit', '--message', 'Add a file'], { cwd });
    };
    t.is((await commit('src/price.js')).status, 0);
    const refused = await commit('src/cart.js');
    t.not(refused.status, 0);
    t.regex(refused.stdout + refused.stderr, /'subtotl' is not defined/);
    await hintkit(['--uninstall-hooks'], { cwd });
    t.false(fs.existsSync(hook));
  });
}

test('4f991b4: a baseline holds the findings of a long line, which it knows in parts', async (t) => {
  const cells = Array.from({ length: 60 }, (_, i) => (i % 20 === 5 ? `cell${i}` : `"column ${i}"`));
  const cwd = createProject(t, {
    ...PROJECT,
    'src/table.js': `var table = [${cells.join(', ')}]\n`,
    'baseline.json': fixture('4f991b4', 'long-line-baseline.json'),
  });
  t.like(await hintkit(['src/table.js', '--baseline', 'baseline.json'], { cwd }), { status: 0, stdout: '' });
});

test('4f991b4: the reports of shards merge, and a missing one is noticed', async (t) => {
  const shards = ['shard-1.json', 'shard-2.json'];
  const cwd = createProject(t, Object.fromEntries(shards.map((name) => [name, fixture('4f991b4', name)])));
  const { stdout } = await hintkit(['--merge', ...shards, '--reporter', 'json'], { cwd });
  const { totals, files } = JSON.parse(fixture('4f991b4', 'report.json'));
  t.like(JSON.parse(stdout), { totals, files });
  t.like(await hintkit(['--merge', shards[0]], { cwd }), { status: 1 });
});

test('4f991b4: a cache of version 2 opens or counts as empty, and hides no change', async (t) => {
  const cwd = createProject(t, PROJECT);
  const lint = (...flags) => hintkit(['src', '--verbose', ...flags], { cwd });
  for (const price of [PROJECT['src/price.js'], 'var price = x;\n']) {
    writeFiles(cwd, { 'src/price.js': price });
    for (const name of ['results-6', 'results-40'])
      writeFiles(cwd, { [`node_modules/.cache/hintkit/${name}`]: fixture('4f991b4', `cache/${name}`) });
    const cold = await lint('--no-cache');
    t.like(cold, { status: 2, stderr: '' });
    t.deepEqual([await lint(), await lint()], [cold, cold]);
  }
});

test('4f991b4: the config that --init wrote checks what it did', async (t) => {
  const cwd = createProject(t, {
    '.jshintrc': fixture('4f991b4', 'jshintrc'),
    'js/a.js': 'function greet() { return document.title; }\n',
    'js/b.js': 'greet();\n',
    'src/a.mjs': "import { b } from './b.mjs';\nexport const a = b;\n",
    'src/b.mjs': 'export const b = 1;\n',
  });
  t.deepEqual(await hintkit(['.'], { cwd }), { status: 0, stdout: '', stderr: '' });
  writeFiles(cwd, { 'js/b.js': 'greet(); great();\n', 'src/b.mjs': 'export const c = 1;\n' });
  const { stdout } = await hintkit(['.', '--verbose'], { cwd });
  t.deepEqual(stdout.match(/\bW\d+/g), ['W117', 'W224']);
});

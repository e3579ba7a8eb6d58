import path from 'node:path';
import test from 'ava';
import { copyExample, hintkit, readFile, writeFiles } from '../support/index.mjs';

const LEGACY = 'packages/legacy/src/checkout.js';

function open(t) {
  const cwd = copyExample(t, 'monorepo');
  const { scripts } = JSON.parse(readFile(cwd, 'package.json'));
  return { cwd, script: (name) => hintkit(scripts[name].split(' ').slice(1), { cwd }) };
}

test('the gate passes on the old debt, all of it in one package, and fails on a new mistake', async (t) => {
  const { cwd, script } = open(t);
  t.deepEqual(await script('lint'), { status: 0, stdout: '', stderr: '' });
  t.deepEqual([...new Set((await script('lint:all')).stdout.match(/^\S+\.js/gm))], [path.normalize(LEGACY)]);

  writeFiles(cwd, { [LEGACY]: `track('visit');\n${readFile(cwd, LEGACY)}` });
  const stdout = `${path.normalize(LEGACY)}: line 1, col 1, 'track' is not defined.\n\n1 error\n`;
  t.like(await script('lint'), { status: 2, stdout });
});

test('the baseline is current, and shrinks as the debt is paid', async (t) => {
  const { cwd, script } = open(t);
  const before = readFile(cwd, 'lint-baseline.json');
  await script('lint:prune');
  t.is(readFile(cwd, 'lint-baseline.json'), before);

  writeFiles(cwd, { [LEGACY]: readFile(cwd, LEGACY).replace('var retries = 3;', '') });
  t.is((await script('lint:prune')).status, 0);
  t.deepEqual(
    [before, readFile(cwd, 'lint-baseline.json')].map((text) => text.includes('retries')),
    [true, false],
  );
});

test('the reports are written', async (t) => {
  const { cwd, script } = open(t);
  t.is((await script('lint:report')).status, 0);
  t.regex(readFile(cwd, 'reports/debt.html'), /checkout\.js/);
  t.is(JSON.parse(readFile(cwd, 'reports/lint.sarif')).runs[0].results.length, 6);
});

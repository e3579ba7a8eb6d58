// A re-run takes the last run's answers about other files, until anything that they rest on changes.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { lintFiles } from 'hintkit';
import { createRepository, git, writeFiles } from '../support/index.mjs';

const CACHE = 'node_modules/.cache/hintkit';

const PROJECT = {
  '.gitignore': 'node_modules\nviews/secret.html\n',
  'package.json': {},
  'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./lib/*'] } } },
  'lib/sum.js': 'export const sum = 1;\n',
  'views/secret.html': '<script>window.shop = {};</script>',
  'src/users.js': 'export async function isAllowed() {\n  await 0;\n}\n',
  'src/app.js': `import { sum } from '@/sum.js';
import { isAllowed } from './users.js';
import './later.js';
if (isAllowed()) shop.open(sum);
`,
};

const answersIn = (cwd) =>
  path.join(
    cwd,
    CACHE,
    fs.readdirSync(path.join(cwd, CACHE)).find((name) => name.startsWith('answers')),
  );

async function lint(cwd, options) {
  const notices = [];
  const results = await lintFiles(['src'], { cwd, onNotice: (text) => notices.push(text), ...options });
  return { notices, findings: results.flatMap(({ findings }) => findings) };
}

/** Runs until the answers are stored: a file that has only just changed has no stamp, and the first run makes a folder. */
async function settle(cwd) {
  await setTimeout(100);
  await lint(cwd);
  return lint(cwd);
}

test('a re-run gives the same findings, and stores nothing anew', async (t) => {
  const cwd = await createRepository(t, PROJECT);
  await settle(cwd);
  const { ino } = fs.statSync(answersIn(cwd));
  const again = await lint(cwd);
  t.deepEqual(
    again.findings.map(({ code }) => code),
    ['W222', 'W425', 'W117'],
  );
  t.deepEqual(again, await lint(cwd, { cache: false }));
  t.is(fs.statSync(answersIn(cwd)).ino, ino);

  fs.truncateSync(answersIn(cwd), 200);
  t.deepEqual(await lint(cwd), again);
});

const writing = (files) => (cwd) => writeFiles(cwd, files);

for (const [change, make] of Object.entries({
  'an edit to a file that the run leaves out': writing({ 'lib/sum.js': 'export const mus = 1;\n' }),
  'a new file that the run leaves out': writing({ 'views/page.html': '<script>var shop;</script>' }),
  'a new file in the run': writing({ 'src/later.js': '' }),
  'a deleted file': (cwd) => fs.rmSync(path.join(cwd, 'lib/sum.js')),
  'a changed export': writing({ 'src/users.js': 'export function isAllowed() {}\n' }),
  'a line that a message names': writing({ 'src/users.js': `\n${PROJECT['src/users.js']}` }),
  'a new question': writing({ 'src/users.js': `${PROJECT['src/users.js']}import './gone.js';\n` }),
  'a broken tsconfig': writing({ 'tsconfig.json': '{' }),
  'an edit to .gitignore': writing({ '.gitignore': 'node_modules\n' }),
  'an ignored file that is added to git': (cwd) => git(cwd, 'add', '--force', 'views/secret.html'),
})) {
  test(`a re-run sees ${change}`, async (t) => {
    const cwd = await createRepository(t, PROJECT);
    const before = await settle(cwd);
    await make(cwd);
    const cold = await lint(cwd, { cache: false });
    t.notDeepEqual(cold, before);
    t.deepEqual(await lint(cwd), cold);
    t.deepEqual(await settle(cwd), cold);
  });
}

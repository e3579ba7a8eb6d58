import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkout, createProject, node, readFile } from '../support/index.mjs';

const survey = (cwd, ...args) => node([path.join(checkout, 'scripts/survey.mjs'), ...args], { cwd });

const FILES = {
  'shop/.jshintrc': { modules: ['./missing.js'] },
  'shop/a.js': 'export const a = Math.abs(1) === NaN;\n'.concat('\n'.repeat(249)),
  'site/b.js': 'Math["abs"](1 & 2);\n'.concat('\n'.repeat(249)),
};

test('it counts findings by checkout and by code, with no config and with every option on', async (t) => {
  const cwd = createProject(t, FILES);
  const { status, stdout } = await survey(cwd, 'shop', 'site', '--fixes', '--show', 'no-bitwise');
  const [, none, all] = stdout.split(/^# .*/m);
  t.is(status, 0);
  t.regex(none, /^shop +1 +250 +1 +4\.000 .*\nsite +1 +250 +0 +0\.000 .*\nTotal +2 +500 +1 +2\.000 /m);
  t.regex(all, /^W016 +no-bitwise +site \(1\) +1 +2\.000 +1$/m);
  t.regex(all, /b\.js:1:15: W016 .*\n {4}Math\["abs"]\(1 & 2\);\n/);
  t.notRegex(all, /^E\d+/m);
  t.deepEqual(
    [readFile(cwd, 'site/b.js'), fs.readdirSync(path.join(cwd, 'site'))],
    [FILES['site/b.js'], ['b.js']],
  );
});

test('a run that dies is named, fails the survey, and does not stop the others', async (t) => {
  const cwd = createProject(t, {
    ...FILES,
    'die.js':
      "module.exports = (linter) => linter.on('BinaryExpression', () => process.kill(process.pid, 'SIGKILL'));",
    'dying.json': { esversion: 6, modules: ['./die.js'] },
    'site/b.js': 'Math.abs(1);\n',
  });
  const { status, stdout } = await survey(cwd, '--config', 'dying.json', 'shop', 'site');
  t.is(status, 1);
  t.regex(stdout, /^CRASH in .*shop: Ended with [^]*^shop +crashed\nsite +1 [^]*^Crashes: 1 of 2 runs/m);
});

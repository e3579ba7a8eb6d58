import path from 'node:path';
import test from 'ava';
import { createProject, git, readFile, run, writeFiles } from '../support/index.mjs';
import {
  addRemote,
  commit,
  commitUnchecked,
  DENIED,
  DENYING,
  exists,
  hookedRepository,
  installHooks,
  push,
  writeProgram,
} from './helpers.mjs';

/** The scripts that a commit's hook names, each of them undefined. */
async function listed(dir) {
  const { output } = await commit(dir);
  return [...output.matchAll(/running (.*)\.\.\./g)].map(([, name]) => name);
}

test('scripts run in order from the first commit on, and only a failure shows its output', async (t) => {
  const dir = await hookedRepository(t, {
    t: 'a one-letter file',
    'package.json': {
      'pre-commit': ['quiet', 'constructor', 'loud', 'never'],
      scripts: {
        quiet: 'echo hidden',
        loud: 'echo "one  two"; echo three >&2; echo four; exit 7',
        never: 'touch ran',
      },
    },
  });
  const output =
    'running quiet...passed!\nrunning constructor...not found!\nrunning loud...failed!\none  two\nthree\nfour\n';
  t.deepEqual(await commit(dir), { allowed: false, output });
  t.deepEqual(await run('.git/hooks/pre-commit', [], { cwd: dir }), {
    status: 7,
    stdout: output,
    stderr: '',
  });
  t.false(exists(dir, 'ran'));
});

test('a script that is killed denies the commit', async (t) => {
  const dir = await hookedRepository(t, {
    'package.json': { 'pre-commit': 'die', scripts: { die: 'kill -9 $$' } },
  });
  t.like(await run('.git/hooks/pre-commit', [], { cwd: dir }), { status: 137 });
});

test('a long output is shown whole', async (t) => {
  const scripts = { long: `node -p "'x'.repeat(3e6)"; exit 1` };
  const dir = await hookedRepository(t, { 'package.json': { 'pre-commit': 'long', scripts } });
  t.true((await commit(dir)).output === `running long...failed!\n${'x'.repeat(3e6)}\n`);
});

test('a list may be a string, and anything else is an error', async (t) => {
  const dir = await hookedRepository(t, { 'package.json': { 'pre-commit': 'a b, c' } });
  t.deepEqual(await listed(dir), ['a b', 'c']);

  writeFiles(dir, { 'package.json': { 'pre-commit': { run: ['a'] } } });
  t.deepEqual(await commit(dir), {
    allowed: false,
    output: `hintkit: 'pre-commit' in ${dir}/package.json must be a script's name or a list of names.\n`,
  });
});

test("a branch's list replaces the hook's, unless it is empty or the head is detached", async (t) => {
  const dir = await hookedRepository(t, {
    'package.json': {
      'pre-commit': ['any'],
      'pre-commit#main': ['main'],
      'pre-commit#feature/x.y': ['feature'],
      'pre-commit#empty': [],
    },
  });
  t.deepEqual(await listed(dir), ['main']);
  await git(dir, 'tag', 'feature/x.y');
  for (const [checkout, expected] of [
    [['-b', 'feature/x.y'], 'feature'],
    [['-b', 'empty'], 'any'],
    [['-b', 'mainline'], 'any'],
    [['--detach', 'main'], 'any'],
  ]) {
    await git(dir, 'checkout', ...checkout);
    t.deepEqual(await listed(dir), [expected]);
  }
});

test('.validate.json gives defaults for the list and for each script', async (t) => {
  const dir = await hookedRepository(t, {
    '.validate.json': { 'pre-commit#main': ['a', 'b'], scripts: { a: 'echo a >> log', b: 'exit 1' } },
    'package.json': { scripts: { b: 'echo own b >> log' } },
  });
  t.true((await commit(dir)).allowed);
  t.is(readFile(dir, 'log'), 'a\nown b\n');

  writeFiles(dir, { 'package.json': { 'pre-commit': ['a'] } });
  t.deepEqual(await listed(dir), ['a']);
  writeFiles(dir, { 'package.json': { 'pre-commit': [] } });
  t.deepEqual(await listed(dir), []);
});

test("scripts get bash, npm's pre and post scripts, its variables and the project's tools", async (t) => {
  const dir = await hookedRepository(t, {
    'package.json': {
      name: 'app',
      config: { port: 80 },
      'pre-commit': 'check',
      scripts: {
        precheck:
          'echo $npm_lifecycle_event $npm_package_name $npm_package_config_port "[$npm_package_version]" >> log',
        check: '[[ -n $BASH ]] && sort >> log',
        postcheck: 'echo $npm_lifecycle_event >> log',
      },
    },
  });
  writeProgram(dir, 'node_modules/.bin/sort', '#!/bin/sh\necho local tool\n');
  const result = await commit(dir, { env: { npm_package_version: 'of another package' } });
  t.deepEqual(result, { allowed: true, output: 'running check...passed!\n' });
  t.is(readFile(dir, 'log'), 'precheck app 80 []\nlocal tool\npostcheck\n');
});

test("the login shell's PATH comes last", async (t) => {
  const home = createProject(t, { '.profile': 'echo welcome; PATH="$HOME/bin:$PATH"\n' });
  writeProgram(home, 'bin/from-profile', '#!/bin/sh\necho no\n');
  writeProgram(home, 'bin/cat', '#!/bin/sh\necho shadowed\n');
  const dir = await hookedRepository(t, {
    'package.json': { 'pre-commit': 'deny', scripts: { deny: 'from-profile | cat; exit 1' } },
  });
  t.deepEqual(await commit(dir, { env: { HOME: home, SHELL: '/bin/sh' } }), DENIED);
});

test("every script gets git's arguments and all of its input", async (t) => {
  const record = 'echo "$1 $2" >> log; cat /dev/stdin >> log';
  const dir = await hookedRepository(t, {
    'package.json': { 'pre-push': ['a', 'deaf', 'b'], scripts: { a: record, deaf: 'exit 0', b: record } },
  });
  const remote = await addRemote(t, dir);
  await commitUnchecked(dir);
  t.true((await push(dir)).allowed);
  const head = await git(dir, 'rev-parse', 'HEAD');
  t.is(
    readFile(dir, 'log'),
    `origin ${remote}\nrefs/heads/main ${head} refs/heads/main ${'0'.repeat(40)}\n`.repeat(2),
  );
});

test('a package in a subfolder can read the commit message', async (t) => {
  const manifest = { 'commit-msg': 'deny', scripts: { deny: 'cat "$1"; exit 1' } };
  const dir = await hookedRepository(t, { 'web/package.json': manifest }, 'commit-msg');
  t.deepEqual(await commit(dir), { allowed: false, output: 'web:\nrunning deny...failed!\nchange\n' });
});

test('a hook on the receiving side finds its project', async (t) => {
  const manifest = { 'pre-receive': 'deny', scripts: DENYING.scripts };
  const remote = await hookedRepository(t, { 'package.json': manifest }, 'pre-receive');
  const dir = await hookedRepository(t);
  await git(dir, 'remote', 'add', 'origin', remote);
  await commitUnchecked(dir);
  t.regex((await push(dir)).output, /^remote: running deny\.\.\.failed!/);
});

test('projects lie up to two folders down, or where a preset installed the hook', async (t) => {
  const manifest = { 'pre-commit': 'where', scripts: { where: 'pwd >> "$LOG"' } };
  const folders = ['.', 'a', 'a/b', 'a/b/c', 'x/y/z', 'node_modules/m', 'a/bower_components', 'nested'];
  const dir = await hookedRepository(
    t,
    Object.fromEntries(folders.map((name) => [`${name}/package.json`, manifest])),
  );
  await git(path.join(dir, 'nested'), 'init');
  await installHooks(path.join(dir, 'x/y/z'));

  t.true((await commit(dir, { env: { LOG: path.join(dir, 'log') } })).allowed);
  t.is(readFile(dir, 'log').replaceAll(dir, '.'), '.\n./a\n./a/b\n./x/y/z\n');
});

test('a malformed package.json blocks a commit only if it may hold checks', async (t) => {
  const dir = await hookedRepository(t, {
    'package.json': '\uFEFF{}',
    'fixture/package.json': '{ <%= name %>',
  });
  const skipped = await commit(dir);
  t.true(skipped.allowed);
  t.regex(skipped.output, /^hintkit: Can't parse .*fixture.package\.json:1:3: .* skipped\.\n$/);

  for (const [name, text] of [
    ['fixture/package.json', '{ "pre-commit": ["lint"], }'],
    ['.validate.json', '{'],
  ]) {
    writeFiles(dir, { [name]: text });
    const { allowed, output } = await commit(dir);
    t.false(allowed);
    t.regex(output, new RegExp(`^hintkit: Can't parse .*${name}:.*\n$`));
  }
});

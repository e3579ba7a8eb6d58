import { symlinkSync } from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { readFile, writeFiles } from '../support/index.mjs';
import {
  addRemote,
  commit,
  commitUnchecked,
  DENIED,
  DENYING,
  exists,
  installHooks,
  plainRepository,
  push,
  writeProgram,
} from './helpers.mjs';

const HOOK = '.git/hooks/pre-commit';

const chains = test.macro(async (t, earlier, expected) => {
  const dir = await plainRepository(t, {
    'package.json': DENYING,
    '.git/hooks/helper': 'echo "helper of ${0##*/}"\n',
  });
  writeProgram(dir, HOOK, earlier);
  await installHooks(dir);
  await installHooks(dir);
  t.is(readFile(dir, `${HOOK}.backup`), earlier);
  t.deepEqual(await commit(dir), { allowed: false, output: expected });
});

test('an earlier hook runs first', chains, '#!/bin/sh\necho first\n', `first\n${DENIED.output}`);
test('its failure stops the rest', chains, '#!/bin/sh -e\necho first; false; echo second\n', 'first\n');
test('it may be in any language', chains, '#!/usr/bin/env node\nconsole.log(1); process.exit(3);\n', '1\n');
test('it may have no shebang', chains, 'echo bare; exit 1\n', 'bare\n');
test(
  'it keeps its name and folder',
  chains,
  '#!/usr/bin/env sh\n. "${0%/*}/helper"; exit 1\n',
  'helper of pre-commit\n',
);
test(
  'it may start itself again',
  chains,
  '#!/bin/sh\n[ "$AGAIN" ] || AGAIN=1 exec bash "$0"\necho once\n',
  `once\n${DENIED.output}`,
);
test(
  'it may check that it is not sourced',
  chains,
  '#!/bin/bash\nif [[ ${BASH_SOURCE[0]} == "$0" ]]; then echo main; exit 1; fi\n',
  'main\n',
);

test("an earlier hook and the scripts both get git's arguments and input", async (t) => {
  const record = 'read -r ref rest; echo "$# $1 $ref" >> log';
  const dir = await plainRepository(t, { 'package.json': { 'pre-push': 'record', scripts: { record } } });
  writeProgram(dir, '.git/hooks/pre-push', `#!/bin/sh\n${record}\n`);
  await installHooks(dir);
  await addRemote(t, dir);
  await commitUnchecked(dir);
  t.true((await push(dir)).allowed);
  t.is(readFile(dir, 'log'), '2 origin refs/heads/main\n'.repeat(2));
});

test('a hook that is a link is chained, and its target is not written to', async (t) => {
  const dir = await plainRepository(t);
  writeProgram(dir, 'check.sh', '#!/bin/sh\necho linked\n');
  symlinkSync('../../check.sh', path.join(dir, HOOK));
  await installHooks(dir);
  t.deepEqual(await commit(dir), { allowed: true, output: 'linked\n' });
  t.is(readFile(dir, 'check.sh'), '#!/bin/sh\necho linked\n');
});

test('a hook that was switched off stays off', async (t) => {
  const dir = await plainRepository(t);
  writeFiles(dir, { [HOOK]: '#!/bin/sh\nexit 1\n' });
  await installHooks(dir);
  t.deepEqual(await commit(dir), { allowed: true, output: '' });
});

test('no backup is overwritten, and none is made twice', async (t) => {
  const dir = await plainRepository(t);
  for (const word of ['old', 'new', 'new']) {
    writeProgram(dir, HOOK, `#!/bin/sh\necho ${word}\n`);
    await installHooks(dir);
  }
  t.is(readFile(dir, `${HOOK}.backup`), '#!/bin/sh\necho old\n');
  t.false(exists(dir, `${HOOK}.backup.3`));
  t.deepEqual(await commit(dir), { allowed: true, output: 'new\n' });
});

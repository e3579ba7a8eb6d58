// Whatever is edited, each way of linting gives what a cold run gives.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { startEditor } from '../editor/client.mjs';
import { createRandom } from '../engine/support/random.mjs';
import { checkout, createRepository, git, start, waitFor, writeFiles } from '../support/index.mjs';
import { MODULES_AND_SCRIPTS, PAGES, SUPPLIED_NAMES, VALUES } from './edit-sequences.mjs';
import { lintIn } from './helpers.mjs';

/** Another seed and more edits make a longer search. */
const SEED = Number(process.env.SEED ?? 1);
const EDITS = Number(process.env.EDITS ?? 30);

/** Keeps the time of modification, as `cp -p` and some generators do. */
function edit(cwd, name, text, keepsTime) {
  const file = path.join(cwd, name);
  const before = fs.statSync(file, { throwIfNoEntry: false });
  if (text === null) return fs.rmSync(file, { force: true });
  writeFiles(cwd, { [name]: text });
  if (before && keepsTime) fs.utimesSync(file, before.atime, before.mtime);
}

function watch(t, cwd, targets) {
  const args = [path.join(checkout, 'dist/bin.js'), '--watch', '--reporter=unix', '--verbose', ...targets];
  const { output } = start(t, process.execPath, args, { cwd });
  return () => {
    const report = output.stdout.split(/^\[.* Watching for changes\.\n/m).at(-2);
    return (
      report &&
      Array.from(
        report.matchAll(/^(\S+?:\d+):.*\((\w+)\)$/gm),
        ([, place, code]) => `${place.replaceAll('\\', '/')}:${code}`,
      )
    );
  };
}

/** Returns the findings after each edit. */
async function followEdits(t, { users, versions, otherFiles, targets }) {
  const random = createRandom(SEED);
  const cwd = await createRepository(t, { ...otherFiles, '.gitignore': 'node_modules', ...users });
  for (const [name, [text]] of Object.entries(versions)) edit(cwd, name, text);
  const found = async (options) => (await lintIn(cwd, targets, options)).found.sort();
  const commit = async () => {
    await git(cwd, 'add', '--all');
    await git(cwd, 'commit', '--allow-empty', '--message=Edit');
  };
  await commit();
  const watched = watch(t, cwd, targets);
  const editor = await startEditor(t, cwd);
  for (const name of Object.keys(users)) await editor.open(name);
  const shown = (name) =>
    editor
      .latest(name)
      ?.diagnostics.filter(({ code }) => code !== 'W221')
      .map(({ range, code }) => `${name}:${range.start.line + 1}:${code}`) ?? ['nothing yet'];

  const rounds = [];
  for (let count = 0; count < EDITS; count++) {
    const before = await found({ cache: false });
    const name = random.pick(Object.keys(versions));
    const text = random.pick(versions[name]);
    const step = `edit ${count}: ${name} becomes ${text}`;
    edit(cwd, name, text, random.chance(0.3));
    const cold = await found({ cache: false });
    rounds.push(cold);

    t.deepEqual(await found({}), cold, step);
    t.deepEqual([...(await found({ shard: '1/2' })), ...(await found({ shard: '2/2' }))].sort(), cold, step);
    const settles = (actual, expected) =>
      waitFor(
        () => String(actual()?.toSorted?.() ?? actual()) === String(expected),
        () => `${step}\nExpected ${expected}\nGot ${actual()}`,
      );
    await settles(watched, cold);
    await settles(
      () => Object.keys(users).flatMap(shown),
      cold.filter((finding) => finding.split(':')[0] in users),
    );

    await git(cwd, 'add', '--all');
    const since = await found({ since: 'HEAD' });
    const isNew = (finding) => !before.includes(finding);
    t.deepEqual(since.filter(isNew), cold.filter(isNew), step);
    t.deepEqual(
      since.filter((finding) => !cold.includes(finding)),
      [],
      step,
    );
    // What is not staged has no say.
    const other = random.pick(Object.keys(versions));
    const kept = fs.existsSync(path.join(cwd, other)) ? fs.readFileSync(path.join(cwd, other), 'utf8') : null;
    edit(cwd, other, random.pick(versions[other]));
    t.deepEqual(await found({ staged: true }), since, `${step}, with ${other} not staged`);
    edit(cwd, other, kept);
    await commit();
  }
  return rounds;
}

test('the cache, shards, --staged, --since, --watch and the editor follow any sequence of edits', async (t) => {
  const codes = new Set(
    (await followEdits(t, MODULES_AND_SCRIPTS)).flat().map((finding) => finding.slice(-4)),
  );
  t.true(
    ['W098', 'W117', 'W201', 'W221', 'W222', 'W224', 'W550', 'W551'].filter((code) => codes.has(code))
      .length >= 7,
    [...codes].join(),
  );
});

test('they follow edits to what supplies names too', async (t) => {
  const rounds = await followEdits(t, SUPPLIED_NAMES);
  const cameOrWent = [...new Set(rounds.flat())].filter(
    (each) => !rounds.every((round) => round.includes(each)),
  );
  t.true(cameOrWent.length >= 8, cameOrWent.join());
});

test('they follow edits to pages, and to the scripts that those load', async (t) => {
  const codes = new Set((await followEdits(t, PAGES)).flat().map((finding) => finding.slice(-4)));
  t.deepEqual(
    ['W117', 'W601', 'W603', 'W604'].filter((code) => !codes.has(code)),
    [],
  );
});

test('they follow edits to the values of other files too', async (t) => {
  const codes = new Set((await followEdits(t, VALUES)).flat().map((finding) => finding.slice(-4)));
  t.true(codes.size >= 3, [...codes].join());
});

test('a change reports what it breaks in other files, and not what was wrong there before', async (t) => {
  const cwd = await createRepository(t, {
    '.jshintrc': { esversion: 'latest', imports: true },
    'lib.js': 'export const one = 1;\n',
    'user.js':
      "import { one } from './lib.js';\nimport { never } from './lib.js';\nexport default [one, never]\n",
  });
  await git(cwd, 'add', '--all');
  await git(cwd, 'commit', '--message=Start');
  writeFiles(cwd, { 'lib.js': 'export const first = 1;\n' });
  t.deepEqual((await lintIn(cwd, [], { since: 'HEAD', fix: true })).found, ['user.js:1:W224']);
  t.is(await git(cwd, 'diff', '--name-only'), 'lib.js');
  await git(cwd, 'rm', '--force', 'lib.js');
  t.deepEqual((await lintIn(cwd, [], { staged: true })).found, ['user.js:1:W222', 'user.js:2:W222']);
});

import path from 'node:path';
import test from 'ava';
import { createSession } from 'hintkit';
import { createProject, readFile, writeFiles } from '../support/index.mjs';
import { lintIn, lintProject, SLOPPY, sloppy, summarize } from './helpers.mjs';

const MANY = Object.fromEntries(
  Array.from({ length: 24 }, (_, n) => [`f${n}.js`, `${'\n'.repeat(n)}\t${SLOPPY}`]),
);
const withModule = (body) => ({ '.jshintrc': { modules: ['./.check.js'] }, '.check.js': body });

for (const [options, message] of [
  [{ maxWarning: 1 }, 'Unknown option "maxWarning". Did you mean "maxWarnings"?'],
  [{ exclude: 'lib' }, `The option "exclude" must be a list of strings, not 'lib'.`],
  [{ shard: '3/2' }, /"shard" must be a share/],
  [null, /must be an object/],
]) {
  test(`the options ${JSON.stringify(options)} are refused`, (t) => {
    t.throws(() => createSession(options), { name: 'HintkitError', message });
  });
}

test('lintSource uses the config and ignore rules of its path, and writes nothing', (t) => {
  const cwd = createProject(t, {
    '.jshintrc': {},
    '.jshintignore': 'old',
    'lax/.jshintrc': { asi: true },
    'a.js': 'kept',
  });
  const session = createSession({ cwd, fix: true });
  t.like(session.lintSource('a.js', SLOPPY), { fixed: 'Math.abs(1);\n', path: path.join(cwd, 'a.js') });
  t.is(readFile(cwd, 'a.js'), 'kept');
  t.is(session.lintSource('lax/a.js', Buffer.from(SLOPPY)).fixed, undefined);
  t.true(session.lintSource('old/a.js', SLOPPY).ignored);
  t.true(session.isIgnored('old/a.js'));
});

test('a session keeps its configs until it is refreshed', (t) => {
  const cwd = createProject(t, { '.jshintrc': {}, ...sloppy('a.js') });
  const session = createSession({ cwd });
  session.lintFile('a.js');
  writeFiles(cwd, { '.jshintrc': { asi: true } });
  t.is(session.lintFile('a.js').findings.length, 1);
  session.refresh();
  t.is(session.lintFile('a.js').findings.length, 0);
});

test('dependenciesOf lists what was read and what was looked for, even for a broken config', (t) => {
  const cwd = createProject(t, { '.jshintrc': { extends: 'base' }, base: '{', 'other/.jshintrc': {} });
  const session = createSession({ cwd });
  session.dependenciesOf('other/a.js');
  const { existing, missing } = session.dependenciesOf('lib/a.js');
  const inside = (paths) =>
    paths
      .filter((file) => file.startsWith(cwd))
      .map((file) => path.relative(cwd, file).replaceAll(path.sep, '/'))
      .sort();
  t.deepEqual(inside(existing), ['.jshintrc', 'base']);
  t.deepEqual(inside(missing), ['.jshintignore', 'lib/.jshintrc', 'lib/package.json', 'package.json']);
});

test('the verdict follows failOn and the limits', (t) => {
  const fails = (source, options) => {
    const session = createSession({ cwd: createProject(t, { '.jshintrc': {} }), ...options });
    return session.judge([session.lintSource('a.js', source)]).failed;
  };
  const silenced = 'go() // jshint ignore:line\n';
  t.true(fails(SLOPPY));
  t.false(fails(SLOPPY, { failOn: 'error' }));
  t.true(fails('var = 1;', { maxWarnings: 5 }));
  t.false(fails('var = 1;', { failOn: 'never' }));
  t.false(fails(SLOPPY, { maxWarnings: 1 }));
  t.true(fails(SLOPPY, { maxWarnings: 0, failOn: 'never' }));
  t.false(fails(silenced, { maxSuppressions: 1 }));
  t.true(fails(silenced, { maxSuppressions: 0 }));
});

test('workers give the same results in the same order, fixes included', async (t) => {
  const dir = createProject(t, { '.jshintrc': {}, ...MANY });
  const run = async (workers) => {
    const { results } = await lintIn(dir, ['.'], { workers, cache: false, fix: 'dry-run' });
    return results.map((result) => ({ ...result, data: undefined }));
  };
  t.deepEqual(await run(3), await run(1));
});

test('custom modules run on the workers too, for files and for sources', async (t) => {
  const cwd = createProject(t, {
    ...MANY,
    ...withModule(`const code = require('worker_threads').isMainThread ? 'C001' : 'C002';
      module.exports = (linter) => linter.on('CallExpression', () => linter.addWarning(code, 'Here.'));`),
  });
  const session = createSession({ cwd, workers: 2, cache: false });
  const codesOf = (results) => [...new Set(summarize(results).map((finding) => finding.slice(-4)))].sort();
  t.deepEqual(codesOf(await session.lintFiles(['.'])), ['C001', 'C002', 'W033']);
  const sources = Object.entries(MANY).map(([name, text]) => session.lintSourceAsync(name, text));
  t.deepEqual(codesOf(await Promise.all(sources)), ['C001', 'C002', 'W033']);
});

test('the files of a worker that dies are linted all the same', async (t) => {
  const module = withModule(
    `if (!require('worker_threads').isMainThread) process.exit(1); module.exports = () => {};`,
  );
  t.is((await lintProject(t, { ...MANY, ...module }, ['.'], { workers: 2 })).found.length, 24);
});

for (const [fault, body, message] of [
  [
    'throws',
    'module.exports = (l) => l.on("Program", () => { throw Error("boom"); });',
    /f0\.js.*\.check\.js.*boom/,
  ],
  ['cannot load', 'throw Error("boom");', /^Can't load the module \.check\.js: boom$/],
  ['exports no function', 'exports.a = 1;', /\.check\.js must export a function/],
]) {
  test(`a module that ${fault} fails the run and is named`, async (t) => {
    const run = lintProject(t, { ...MANY, ...withModule(body) }, ['.'], { workers: 2 });
    await t.throwsAsync(run, { name: 'HintkitError', message });
  });
}

test('progress is counted up to the number of files', async (t) => {
  const steps = [];
  await lintProject(t, sloppy('a.js', 'b.js'), ['.'], {
    onProgress: (done, total) => steps.push(`${done}/${total}`),
  });
  t.deepEqual(steps, ['1/2', '2/2']);
});

test('the whole work of a run is foreseen from its first files, before any is linted', async (t) => {
  const text = `/* ${'x'.repeat(100_000)} */`;
  const files = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`f${index}.js`, text]));
  const events = [];
  await lintProject(t, files, ['.'], {
    onForecast: (work) => events.push(Math.round(work / text.length)),
    onProgress: () => events.push('linted'),
  });
  t.is(events[0], 40);
  t.is(events.filter((event) => event === 'linted').length, 40);
});

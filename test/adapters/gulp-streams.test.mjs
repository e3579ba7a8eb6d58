// The plugin's streams, fed with vinyl files. They read the working folder, so the tests run one at a time.
import { once } from 'node:events';
import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import ava from 'ava';
import jshint from 'hintkit/gulp';
import Vinyl from 'vinyl';
import { checkout, createProject, readFile, waitFor, writeFiles } from '../support/index.mjs';
import { CLEAN, CONST_CHANGED, NO_SEMICOLON, UNDEFINED } from './hosts.mjs';

const test = ava.serial;

function enter(t, files = {}) {
  const dir = createProject(t, { 'package.json': {}, '.jshintrc': {}, ...files });
  process.chdir(dir);
  t.teardown(() => process.chdir(checkout));
  return dir;
}

const file = (name, text, more) =>
  new Vinyl({ path: path.resolve(name), contents: text === null ? null : Buffer.from(text), ...more });

/** Resolves to what came out of the last stream, in order: files, and the messages of errors. */
async function flow(files, ...streams) {
  const events = [];
  const last = streams.reduce((from, to) => from.pipe(to), Readable.from(files));
  last.on('data', (item) => events.push(item)).on('error', (error) => events.push(error.message));
  await new Promise((resolve) => last.on('close', resolve));
  return events;
}

const codesOf = ({ jshint }) => jshint.results.map(({ error }) => error.code);
const namesOf = (events) => events.map((event) => event.relative ?? event);

test('file.jshint describes clean, failing, ignored and empty files', async (t) => {
  enter(t, { '.jshintignore': 'lib\n' });
  const [clean, failing, ignored, alike, unread] = await flow(
    [
      file('ok.js', CLEAN),
      file('a.js', NO_SEMICOLON),
      file('lib/a.js', NO_SEMICOLON),
      file('lib2/a.js', NO_SEMICOLON),
      file('b.js', null),
    ],
    jshint({ undef: true, globals: { app: true } }),
  );
  t.deepEqual(clean.jshint, { success: true });
  t.deepEqual([clean.jshint.results, clean.jshint.errorCount], [[], 0]);
  t.like(failing.jshint, {
    success: false,
    errorCount: 1,
    results: [{ file: 'a.js', error: { code: 'W033', line: 1, character: 10 } }],
    data: [{ file: 'a.js', functions: [] }],
  });
  t.deepEqual(failing.jshint.opt, { undef: true });
  t.false('jshint' in ignored);
  t.false(alike.jshint.success);
  t.false('jshint' in unread);
});

const CONFIGS = {
  '.jshintrc': { undef: true, globals: { found: false }, overrides: { 'src/*.js': { asi: true } } },
  'other.json': { eqeqeq: true },
};
for (const [title, options, codes] of [
  ['the nearest config', undefined, ['W117']],
  ['options, merged deeply over it', { globals: { given: false } }, []],
  ['a path, alone', 'other.json', ['W116', 'W033']],
  ['lookup: false', { lookup: false, esversion: 5 }, ['W033']],
  ['defaultFile, under it', { defaultFile: 'other.json' }, ['W116', 'W117']],
]) {
  test(`config: ${title}`, async (t) => {
    enter(t, CONFIGS);
    const [linted] = await flow([file('src/a.js', 'var a = found == given\n')], jshint(options));
    t.deepEqual(codesOf(linted).sort(), codes.sort());
  });
}

test('a linter function gets the text, options and globals, and stays in the options', async (t) => {
  enter(t);
  const calls = [];
  const linter = Object.assign((...args) => calls.push(args) === 0, {
    errors: [{ reason: 'No.', line: 1, character: 1 }, null],
  });
  const options = Object.freeze({ linter, own: 1, globals: { app: true } });
  const events = await flow([file('a.js', CLEAN)], jshint(options), jshint.reporter('fail'));
  t.deepEqual(calls, [[CLEAN, { own: 1 }, { app: true }]]);
  t.deepEqual(namesOf(events), ['JSHint failed for: a.js', 'a.js']);
});

test('a wrong option or reporter throws a plugin error at once', (t) => {
  for (const [call, message] of [
    [() => jshint({ lookups: false }), /Did you mean "lookup"/],
    [() => jshint({ linter: 5 }), /"linter" must be/],
    [() => jshint({ linter: 'no-such-linter' }), /Invalid linter "no-such-linter"/],
    [() => jshint({ reporter: 'unix' }), /jshint\.reporter/],
    [() => jshint.reporter('no-such-reporter'), /Invalid reporter.*no-such-reporter/],
    [() => jshint.reporter({}), /Invalid reporter/],
    [() => jshint.reporter('fail', { ignoreWarnings: true }), /Did you mean "ignoreWarning"/],
    [() => jshint.extract('sometimes'), /"extract" must be/],
  ]) {
    t.is(t.throws(call, { message, any: true }).plugin, 'gulp-jshint');
  }
  t.is(jshint.loadReporter('no-such-reporter'), undefined);
  t.is(typeof jshint.loadReporter('jslint_xml'), 'function');
});

test("a reporter is called for each failing file, with its options over the file's", async (t) => {
  enter(t);
  const calls = [];
  const reporter = (results, data, options) => calls.push([results[0].file, data[0].file, options]);
  const skipB = new PassThrough({ objectMode: true }).on(
    'data',
    (item) => (item.jshint.ignored = item.stem === 'b'),
  );
  const files = [file('a.js', NO_SEMICOLON), file('b.js', NO_SEMICOLON), file('ok.js', CLEAN)];
  const events = await flow(
    files,
    jshint({ undef: true }),
    skipB,
    jshint.reporter({ reporter }, { verbose: true }),
    jshint.failReporter(),
  );
  t.deepEqual(calls, [['a.js', 'a.js', { undef: true, verbose: true }]]);
  t.is(events[0], 'JSHint failed for: a.js');
});

const BOTH = 'JSHint failed for: w.js, e.js';
for (const [options, expected] of [
  [{}, [BOTH, 'w.js', 'e.js']],
  [{ buffer: false }, ['w.js', 'e.js', BOTH]],
  [{ release: false }, [BOTH]],
  [{ ignoreWarning: true, release: false }, ['JSHint failed for: e.js']],
  [{ ignoreCodes: ['W033', 'C001'], release: false }, ['JSHint failed for: e.js']],
  [{ failOn: 'never' }, ['w.js', 'e.js']],
  [
    { failOn: 'never', maxWarnings: 0, release: false },
    ['JSHint failed for: w.js\nFound 1 warning (the limit is 0).'],
  ],
]) {
  test(`the fail reporter with ${JSON.stringify(options)}`, async (t) => {
    enter(t);
    const files = [file('w.js', NO_SEMICOLON), file('e.js', CONST_CHANGED)];
    t.deepEqual(namesOf(await flow(files, jshint(), jshint.reporter('fail', options))), expected);
  });
}

test('the fail reporter goes by file.jshint as other plugins leave it, on clones too', async (t) => {
  enter(t);
  const [clean, failing] = await flow(
    [file('ok.js', CLEAN), file('a.js', NO_SEMICOLON)],
    jshint({ maxWarnings: 1 }),
  );
  t.deepEqual(namesOf(await flow([failing.clone()], jshint.reporter('fail'))), ['a.js']);

  clean.jshint = { success: false, results: [{ file: 'ok.js', error: { code: 'E999', reason: 'No.' } }] };
  failing.jshint.success = true;
  t.regex((await flow([clean, failing], jshint.reporter('fail')))[0], /^JSHint failed for: ok\.js\n/);
});

test('an endless stream fails file by file, goes on, and sees an edited config', async (t) => {
  const dir = enter(t);
  const events = [];
  const source = new PassThrough({ objectMode: true });
  source
    .pipe(jshint())
    .pipe(jshint.reporter('fail', { release: false }))
    .on('data', (item) => events.push(item.relative))
    .on('error', (error) => events.push(error.message));
  const send = async (name, text) => {
    const count = events.length;
    source.write(file(name, text, { event: 'change' }));
    await waitFor(() => events.length > count);
    return events.at(-1);
  };

  t.is(await send('a.js', NO_SEMICOLON), 'JSHint failed for: a.js');
  t.is(await send('b.js', UNDEFINED), 'b.js');
  writeFiles(dir, { '.jshintrc': { undef: true } });
  await sleep(300);
  t.is(await send('b.js', UNDEFINED), 'JSHint failed for: b.js');
});

test('files keep their order on several threads, and a slow reader holds the source back', async (t) => {
  enter(t);
  const names = Array.from({ length: 500 }, (_, n) => `f${n}.js`);
  let taken = 0;
  function* files() {
    for (const name of names) yield file(name, CLEAN.repeat(++taken % 7 === 0 ? 500 : 1));
  }
  const stream = Readable.from(files()).pipe(jshint({ workers: 2, cache: false }));
  await once(stream, 'readable');
  await sleep(500);
  t.true(taken < 100, `${taken} files were taken`);
  t.deepEqual(namesOf(await stream.toArray()), names);
});

test('extract keeps the contents, and findings keep their columns', async (t) => {
  enter(t);
  const page = '<p>Hi</p>\n<script>\n    var a = 1\n</script>\n';
  const [html, script] = await flow(
    [file('a.html', page), file('b.js', NO_SEMICOLON)],
    jshint.extract(),
    jshint(),
  );
  t.is(String(html.contents), page);
  t.is(html.jshint.extracted.trim(), 'var a = 1');
  t.like(html.jshint.results[0].error, { code: 'W033', line: 3, character: 14 });
  t.deepEqual(codesOf(script), ['W033']);
});

test('fix mends the contents, and the file on disk only if they came from it', async (t) => {
  const dir = enter(t, { 'a.js': NO_SEMICOLON, 'b.js': 'the source of b.js' });
  const fixed = await flow([file('a.js', NO_SEMICOLON), file('b.js', NO_SEMICOLON)], jshint({ fix: true }));
  t.deepEqual(
    fixed.map(({ contents }) => String(contents)),
    ['var a = 1;\n', 'var a = 1;\n'],
  );
  t.deepEqual([readFile(dir, 'a.js'), readFile(dir, 'b.js')], ['var a = 1;\n', 'the source of b.js']);
});

test("extract('none') takes a file as it is", async (t) => {
  enter(t);
  const [script] = await flow([file('a.js', NO_SEMICOLON)], jshint.extract('none'), jshint());
  t.deepEqual([script.jshint.extracted, codesOf(script)], [NO_SEMICOLON, ['W033']]);
});

test("extract() leaves no mark on an ignored file, whichever step's rules ignore it", async (t) => {
  enter(t, { '.jshintignore': 'a.html\n', 'other.ignore': 'b.html\n' });
  const pages = () => ['a.html', 'b.html'].map((name) => file(name, `<script>${NO_SEMICOLON}</script>`));
  const [ignored] = await flow(pages(), jshint.extract());
  t.false('jshint' in ignored);

  const [a, b] = await flow(pages(), jshint.extract(), jshint({ excludePath: 'other.ignore' }));
  t.deepEqual([codesOf(a), 'jshint' in b], [['W033'], false]);
});

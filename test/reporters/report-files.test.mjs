import { readdirSync } from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { checkout, createProject, hintkit, node, readFile, writeFiles } from '../support/index.mjs';
import { assertRefused, parseXml, PROJECT } from './support.mjs';

test('reports are written beside the console output, and again on a clean run', async (t) => {
  const cwd = createProject(t, PROJECT);
  const reports = ['--report', 'checkstyle:out/deep/lint.xml', '--report', 'unix:out/lint.txt'];

  const { stdout, status } = await hintkit([...reports, 'src/a.js'], { cwd });
  t.is(status, 2);
  t.is(stdout, "src/a.js: line 2, col 5, 'missing' is not defined.\n\n1 error\n");
  t.is(readFile(cwd, 'out/lint.txt'), "src/a.js:2:5: 'missing' is not defined.\n\n1 error\n");
  t.is(parseXml(readFile(cwd, 'out/deep/lint.xml')).children.length, 1);

  await hintkit([...reports, 'src/clean.js'], { cwd });
  t.is(readFile(cwd, 'out/lint.txt'), '');
  t.deepEqual(readdirSync(path.join(cwd, 'out')).sort(), ['deep', 'lint.txt']);
});

const MISTAKES = {
  'without a file': [['--report=json'], /'json' is not NAME:FILE/],
  'with an empty file name': [['--report=json:'], /'json:' is not NAME:FILE/],
  'with an unknown name': [['--report=jsn:out.json'], /Can't find the reporter 'jsn'/],
  'to the file of another': [['--report=json:out', '--report=junit:./out'], /Two outputs .* \.\/out/],
  'to the history file': [['--report=json:out', '--history=out'], /Two outputs/],
  'to a folder': [['--report=json:src'], /Can't write .*src: it is a folder/],
};

for (const [mistake, [args, message]] of Object.entries(MISTAKES)) {
  test(`a report ${mistake} fails a clean run`, async (t) => {
    assertRefused(t, await hintkit([...args, 'src/clean.js'], { cwd: createProject(t, PROJECT) }), message);
  });
}

test('a plain run loads no report that it does not use', async (t) => {
  const cwd = createProject(t, {
    ...PROJECT,
    'list.js': 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));',
  });
  const loaded = async (...args) =>
    (await node(['--require=./list.js', path.join(checkout, 'dist/bin.js'), ...args], { cwd })).stderr;

  t.notRegex(await loaded('src'), /(formats|sarif|html-report)\.js/);
  t.regex(await loaded('--reporter=html', 'src'), /html-report\.js/);
});

test('each run adds its totals to the history', async (t) => {
  const cwd = createProject(t, { ...PROJECT, 'history.json': '' });
  await hintkit(['--history=history.json', 'src'], { cwd });
  writeFiles(cwd, { 'src/lib/b.js': '' });
  await hintkit(['--history=history.json', '--report=html:lint.html', 'src'], { cwd });

  const { version, runs } = JSON.parse(readFile(cwd, 'history.json'));
  t.is(version, 1);
  t.is(runs.length, 2);
  t.like(runs, [
    { files: 3, errors: 1, warnings: 1, infos: 0, suppressions: 1 },
    { files: 3, errors: 0, warnings: 1 },
  ]);
  t.true(Date.parse(runs[0].time) <= Date.parse(runs[1].time));
});

test('a page on the console shows its own run once', async (t) => {
  const { stdout } = await hintkit(['--history=history.json', '--reporter=html', 'src'], {
    cwd: createProject(t, PROJECT),
  });
  t.is(stdout.match(/"time":/g).length, 1);
});

const BAD_HISTORIES = {
  'cut short': ['{"version": 1, "runs": [{"ti', /history .*: it is damaged/],
  'of another kind': ['{"name": "app", "version": "1.0.0"}', /not a history that hintkit wrote/],
  'with a bad entry': ['{"version": 1, "runs": [{"time": "soon"}]}', /it is damaged/],
  'of a newer version': ['{"version": 2, "runs": []}', /version 2 .*update hintkit/],
};

for (const [fault, [contents, message]] of Object.entries(BAD_HISTORIES)) {
  test(`a history file ${fault} is refused and left as it is`, async (t) => {
    const cwd = createProject(t, { ...PROJECT, 'history.json': contents });
    assertRefused(t, await hintkit(['--history=history.json', 'src'], { cwd }), message);
    t.is(readFile(cwd, 'history.json'), contents);
  });
}

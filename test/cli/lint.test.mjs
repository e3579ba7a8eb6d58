import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { SLOPPY, sloppy } from '../project/helpers.mjs';
import { checkout, createProject, hintkit, node, readFile, run, start } from '../support/index.mjs';

const project = (t, files) => createProject(t, { '.jshintrc': {}, ...files });
const placesIn = (stdout) => stdout.replace(/(col \d+), .*?( \(\w+\))?$/gm, '$1$2');

test("the report and the exit status are JSHint's, flag by flag", async (t) => {
  const cwd = project(t, {
    ...sloppy('src/a.js', 'src/b.es6', 'src/deep/c.js', 'lib/d.js'),
    'page.html': '<p>\n<script>\ngo()\n</script>\n',
    'clean.js': '',
    lax: { asi: true },
    skip: 'src/deep',
  });
  const jshint = path.join(checkout, 'node_modules/jshint/bin/jshint');
  for (const args of [
    [],
    ['clean.js'],
    ['--verbose', './src', 'lib/d.js'],
    ['-c', 'lax', 'src'],
    ['-e', '.es6,x', '--exclude=src/a.js,lib', '.'],
    ['--exclude-path', 'skip', 'src'],
    ['--extract=auto', 'page.html'],
  ]) {
    const [ours, theirs] = await Promise.all([hintkit(args, { cwd }), node([jshint, ...args], { cwd })]);
    t.deepEqual(
      [ours.status, placesIn(ours.stdout), ours.stderr],
      [theirs.status, placesIn(theirs.stdout), ''],
      args.join(' '),
    );
  }
});

for (const [args, message] of [
  [['gone.js'], /Can't open gone\.js/],
  [['src/*.js'], /No files match src\/\*\.js/],
  [['--verbos', 'a.js'], /Unknown flag --verbos\. Did you mean --verbose\?/],
  [['a.js', '--config'], /--config needs a value/],
  [['--config', '--verbose', 'a.js'], /--config needs a value/],
  [['--config', 'gone'], /Can't read the config gone/],
  [['--fix=yes', 'a.js'], /--fix takes no value/],
  [['--extract', 'a.js'], /--extract must be one of 'auto', 'always', 'never', not 'a\.js'/],
  [['--workers', 'many', 'a.js'], /--workers must be a whole number/],
  [['--reporter', 'gone', 'a.js'], /gone/],
  [
    ['--update-baseline', 'a.js'],
    /no baseline to write\. Name its file with --baseline, or with "baseline" in the config/,
  ],
  [['--staged', '--fix'], /--fix can't change staged/],
  [['--fix', '-'], /use --fix-dry-run/],
  [['-', 'a.js'], /has to be the last target/],
  [['--merge'], /--merge needs/],
  [['--explain', 'W999'], /no code, check or option "W999"/],
  [['\x1b[2J\n.js'], /\\u001b\[2J\\u000a/],
]) {
  test(`${JSON.stringify(args)} gives one line and exit 1`, async (t) => {
    const { status, stdout, stderr } = await hintkit(args, { cwd: project(t, sloppy('a.js')) });
    t.deepEqual([status, stdout], [1, '']);
    t.regex(stderr, /^ERROR: .*\n$/);
    t.regex(stderr, message);
  });
}

test('standard input has no config look-up until --filename names it', async (t) => {
  const cwd = project(t, { '.jshintrc': { asi: true }, '.jshintignore': 'old', 'lib/.jshintrc': {} });
  const lint = async (...args) => placesIn((await hintkit(args, { cwd, stdin: SLOPPY })).stdout);
  t.is(await lint('-', '--verbose'), 'stdin: line 1, col 12 (W033)\n\n1 error\n');
  t.is(await lint('--config', '.jshintrc', '/dev/stdin'), '');
  t.is(await lint('--filename', 'a.js', '-'), '');
  t.is(await lint('--filename', 'lib/a.js', '-'), 'lib/a.js: line 1, col 12\n\n1 error\n');
  t.is(await lint('--config', 'lib/.jshintrc', '--filename', 'old/a.js', '-'), '');
});

test("a run that falls back on the home folder's config says so", async (t) => {
  const home = createProject(t, { '.jshintrc': { asi: true } });
  const cwd = createProject(t, sloppy('a.js', 'lib/b.js'));
  const { status, stderr } = await hintkit(['.'], { cwd, env: { HOME: home, USERPROFILE: undefined } });
  t.is(status, 0);
  t.regex(stderr, /^hintkit: .*home folder.*\.jshintrc\n$/);
});

test('--prereq works without a config', async (t) => {
  const cwd = createProject(t, { 'shared.js': 'var RATE = 1;', 'a.js': '/* jshint undef: true */ RATE();' });
  t.is((await hintkit(['a.js'], { cwd })).status, 2);
  t.is((await hintkit(['--prereq', 'shared.js', 'a.js'], { cwd })).status, 0);
});

test('the older switches pick their reporters, and --show-non-errors displaces another', async (t) => {
  const cwd = project(t, { 'a.js': 'go()' });
  t.regex((await hintkit(['--jslint-reporter', 'a.js'], { cwd })).stdout, /<jslint>/);
  t.regex((await hintkit(['--checkstyle-reporter', 'a.js'], { cwd })).stdout, /<checkstyle/);
  t.regex(
    (await hintkit(['--show-non-errors', '--reporter=unix', 'a.js'], { cwd })).stdout,
    /Implied globals:\n\t\tgo: 1/,
  );
});

test('many findings in a minified or vendored file earn the line that ignores it', async (t) => {
  const noisy = SLOPPY.repeat(40);
  const cwd = project(t, {
    'lib/[x].min.js': noisy,
    'vendor/a.js': noisy,
    'vendor/b.js': noisy,
    'own.js': noisy,
  });
  const lines = (await hintkit(['.'], { cwd })).stderr
    .trimEnd()
    .split('\n')
    .map((hint) => hint.split('.jshintignore: ')[1]);
  t.deepEqual(lines, ['lib/\\[x\\].min.js', 'vendor/']);
  fs.writeFileSync(path.join(cwd, '.jshintignore'), lines.join('\n'));
  t.like(await hintkit(['--exclude', 'own.js', '.'], { cwd }), { status: 0, stderr: '' });
});

test('a limit that fails the run is named, and an unused directive is found', async (t) => {
  const cwd = project(t, { 'a.js': 'go(); // jshint ignore:line\n' });
  const stderr = 'hintkit: Found 1 inline suppression (the limit is 0).\n';
  t.like(await hintkit(['--max-suppressions', '0', '.'], { cwd }), { status: 2, stderr });
  t.is((await hintkit(['--max-suppressions', '1', '.'], { cwd })).status, 0);
  t.regex((await hintkit(['--report-unused-directives', '.'], { cwd })).stdout, /^a\.js: line 1/);
});

test("--merge joins the shards' reports into the report of a whole run", async (t) => {
  const cwd = project(t, sloppy('a.js', 'b.js', 'c/d.js'));
  await Promise.all(
    [1, 2].map((n) => hintkit(['--shard', `${n}/2`, '--report', `json:out/${n}.json`, '.'], { cwd })),
  );
  t.deepEqual(await hintkit(['--merge', 'out/*.json'], { cwd }), await hintkit(['.'], { cwd }));
});

test('--fix writes through a link, keeps the mode, and reports what is left', async (t) => {
  const cwd = project(t, { 'real.txt': 'go()\ndebugger;\n' });
  const real = path.join(cwd, 'real.txt');
  fs.chmodSync(real, 0o750);
  const { mode } = fs.statSync(real);
  fs.symlinkSync('real.txt', path.join(cwd, 'a.js'));

  const { status, stdout } = await hintkit(['--fix', '--verbose', '--no-cache', 'a.js'], { cwd });
  t.deepEqual([status, placesIn(stdout)], [2, 'a.js: line 2, col 1 (W087)\n\n1 error\n']);
  t.is(readFile(cwd, 'real.txt'), 'go();\ndebugger;\n');
  t.is(fs.statSync(real).mode, mode);
  t.deepEqual(fs.readdirSync(cwd).sort(), ['.jshintrc', 'a.js', 'real.txt']);
});

test('--fix-dry-run writes nothing, and prints a diff that git applies', async (t) => {
  const cwd = project(t, { 'lib/a.js': '\uFEFFgo()\r\nstop();\r\n', 'b.js': 'go()' });
  const { status, stdout } = await hintkit(['--fix-dry-run', '.'], { cwd });
  t.deepEqual([status, readFile(cwd, 'b.js')], [2, 'go()']);
  await run('git', ['apply'], { cwd, stdin: stdout });
  t.deepEqual([readFile(cwd, 'lib/a.js'), readFile(cwd, 'b.js')], ['\uFEFFgo();\r\nstop();\r\n', 'go();']);
});

test('the diff of a large file with many changes gives what --fix writes', async (t) => {
  const block = `${SLOPPY}if (a)\n  b();\n\n${'kept();\n'.repeat(8)};\n`;
  const files = { '.jshintrc': { curly: true }, 'a.js': block.repeat(1000) };
  const [patched, fixed] = [project(t, files), project(t, files)];
  const { stdout } = await hintkit(['--fix-dry-run', 'a.js'], { cwd: patched });
  await Promise.all([
    run('git', ['apply'], { cwd: patched, stdin: stdout }),
    hintkit(['--fix', 'a.js'], { cwd: fixed }),
  ]);
  t.true(readFile(patched, 'a.js') === readFile(fixed, 'a.js'));
  t.notRegex(stdout, /^-kept/m);
});

test('a reader that leaves early changes no verdict', async (t) => {
  const cwd = project(t, { '.jshintrc': { maxerr: 10_000 }, 'a.js': SLOPPY.repeat(5000) });
  const { child, exited } = start(t, process.execPath, [path.join(checkout, 'dist/bin.js'), 'a.js'], { cwd });
  child.stdout.destroy();
  t.like(await exited, { status: 2, stderr: '' });
});

test('a slow run shows a progress line on a terminal, and clears it', async (t) => {
  const cwd = project(t, {
    ...sloppy('a.js'),
    '.jshintrc': { modules: ['./.slow.js'] },
    '.slow.js': 'module.exports = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);',
    '.terminal.js': 'process.stderr.isTTY = true;',
  });
  const { stderr } = await node(['--require', './.terminal.js', path.join(checkout, 'dist/bin.js'), '.'], {
    cwd,
  });
  t.is(stderr, '\r\x1b[KLinting: 1 of 1 files\r\x1b[K');
});

test('a person is told when the targets hold nothing to lint, and a script is not', async (t) => {
  const cwd = project(t, { '.terminal.js': 'process.stderr.isTTY = true;', 'src/a.ts': SLOPPY });
  const bin = path.join(checkout, 'dist/bin.js');
  t.regex((await node(['--require', './.terminal.js', bin, 'src'], { cwd })).stderr, /No file was linted/);
  t.deepEqual(await hintkit(['src'], { cwd }), { status: 0, stdout: '', stderr: '' });
});

test('a long report is the same in a file as in a pipe, fresh or from the cache', async (t) => {
  const names = Array.from({ length: 30 }, (_, index) => `é${index}.js`);
  const cwd = project(t, Object.fromEntries(names.map((name) => [name, SLOPPY.repeat(100)])));
  const intoFile = (...redirection) =>
    run(
      'sh',
      ['-c', `"$0" "$1" . ${redirection.join(' ')}`, process.execPath, path.join(checkout, 'dist/bin.js')],
      { cwd },
    );
  await intoFile('> report.txt');
  await intoFile('>> report.txt');
  const { stdout } = await hintkit(['--no-cache', '.'], { cwd });
  t.is(stdout.match(/^é/gm).length, 3000);
  t.is(readFile(cwd, 'report.txt'), stdout + stdout);
  t.like(await intoFile('1< report.txt'), { status: 1 });
});

import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import test from 'ava';
import { checkout, createProject, hasProgram, hintkit, readFile, run } from '../support/index.mjs';
import { PROJECT } from './support.mjs';

const COLOR = '\x1b[3';

async function stylish(t, source) {
  const cwd = createProject(t, { '.jshintrc': { undef: true }, 'a.js': source });
  return (await hintkit(['--reporter=stylish', 'a.js'], { cwd })).stdout;
}

/** Runs the command line on a pseudo-terminal, through util-linux's `script`. */
async function onTerminal(cwd, args, env) {
  const command = `"$NODE" "$BIN" ${args}`;
  const paths = { NODE: process.execPath, BIN: path.join(checkout, 'dist/bin.js') };
  const options = { cwd, env: { TERM: 'xterm', ...paths, ...env } };
  return (await run('script', ['--quiet', '--command', command, '/dev/null'], options)).stdout;
}

const terminalTest = process.platform === 'linux' && hasProgram('script') ? test : test.skip;

test('each finding has a code frame, in the order of the source', async (t) => {
  t.deepEqual(
    (await stylish(t, '\tfirst();\n\nvar a = 1\n')).replace(/warning .* W033 semi/, 'W033').split('\n'),
    [
      '',
      'a.js',
      "  1:2  warning  'first' is not defined.  W117 no-undef",
      '    1 |     first();',
      '      |     ^^^^^',
      '',
      '  3:10  W033',
      '    3 | var a = 1',
      '      |         ^',
      '',
      '2 problems in 1 file (2 warnings); 2 fail the run',
      '',
    ],
  );
});

test('a range of many lines shows its ends, and advice follows the frame', async (t) => {
  const output = await stylish(t, 'var total;\n[totl,\n  1,\n  2,\n  3,\n\n  4]; // end\n');
  const frames = output.split('\n').filter((line) => line.startsWith('    '));
  t.deepEqual(frames, [
    '    2 | [totl,',
    '      |  ^^^^',
    "      = Did you mean 'total'?",
    '    2 | [totl,',
    '      | ^^^^^^',
    '    3 |   1,',
    '      |   ^^',
    '      :',
    '    6 |',
    '    7 |   4]; // end',
    '      |   ^^',
  ]);
});

test('a clean run prints nothing', async (t) => {
  t.is(await stylish(t, 'var a;\n'), '');
});

test('the caret allows for wide and combining characters', async (t) => {
  const output = await stylish(t, 'var a = "日本😀e\u0301" + b;\n');
  t.true(output.includes(`| ${' '.repeat('var a = "wwwwwwe" + '.length)}^\n`));
});

test('a frame shows only the part of a very long line around the finding', async (t) => {
  const text = `"${'😀'.repeat(250_000)}"`;
  const output = await stylish(t, `var a = [${text}, here, ${text}];\n`);
  t.regex(output, /\| …😀{29}", here, "😀{26}…\n +\| {63}\^{4}\n/u);
});

test('a finding about the config has no place and no frame', async (t) => {
  const cwd = createProject(t, { '.jshintrc': { nonsense: true }, 'a.js': 'var a;\n' });
  const { stdout } = await hintkit(['--reporter=stylish', 'a.js'], { cwd });
  t.regex(
    stdout,
    /^\na\.js\n {2}error .* E001 invalid-option\n\n1 problem in 1 file \(1 error\); 1 fails the run\n$/,
  );
});

test('piped output has colour only where it is forced', async (t) => {
  const cwd = createProject(t, PROJECT);
  const printed = async (env) => (await hintkit(['--reporter=stylish', 'src'], { cwd, env })).stdout;
  const [plain, forced] = await Promise.all([printed({ CI: 'true' }), printed({ FORCE_COLOR: '1' })]);
  t.false(plain.includes('\x1b'));
  t.true(forced.includes(COLOR));
  t.is(stripVTControlCharacters(forced), plain);
});

terminalTest('a terminal gets stylish in colour, and a report file gets none', async (t) => {
  const cwd = createProject(t, PROJECT);
  const output = await onTerminal(cwd, '--report=stylish:out.txt src');
  t.true(output.includes(COLOR));
  t.true(stripVTControlCharacters(output).replaceAll('\r', '').includes(readFile(cwd, 'out.txt')));
});

terminalTest('NO_COLOR keeps the frames on a terminal and drops the colour', async (t) => {
  const output = await onTerminal(createProject(t, PROJECT), 'src', { NO_COLOR: '1' });
  t.true(output.includes('2 |     missing(a);'));
  t.false(output.includes(COLOR));
});

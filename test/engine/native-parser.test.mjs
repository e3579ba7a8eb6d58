// oxc-parser never takes the process down, and is done without where it does not load.
import { cpSync } from 'node:fs';
import path from 'node:path';
import ava from 'ava';
import { checkout, createProject, hintkit, linkPackages, node, run, writeFiles } from '../support/index.mjs';
import { isReadNatively, lintNatively } from './support/both-parsers.mjs';

const test = lintNatively ? ava : ava.skip;

const FILES = { '.jshintrc': {}, 'a.js': 'debugger;\n', 'b.ts': 'let a: 1;\ndebugger;\n' };
const ARGS = ['--no-cache', '--reporter=unix', 'a.js', 'b.ts'];
const AUTO = { HINTKIT_PARSER: undefined };

function findsBoth(t, { status, stdout, stderr }) {
  t.deepEqual({ status, stderr }, { status: 2, stderr: '' });
  t.regex(stdout, /a\.js:1:1: .*debugger[^]*b\.ts:2:1: .*debugger/);
}

/** The built package, with none of its optional dependencies. */
function installWithoutOxc(t) {
  const cwd = createProject(t, FILES);
  cpSync(path.join(checkout, 'dist'), path.join(cwd, 'dist'), { recursive: true });
  linkPackages(cwd, 'globals', 'ignore', 'jsonc-parser', 'picocolors', 'picomatch');
  return { cwd, lint: (env) => node(['dist/bin.js', ...ARGS], { cwd, env }) };
}

test('it loads without a word on stderr', async (t) => {
  findsBoth(t, await hintkit(ARGS, { cwd: createProject(t, FILES), env: { HINTKIT_PARSER: 'native' } }));
});

test('without it the other parsers serve, unless it is demanded', async (t) => {
  const { lint } = installWithoutOxc(t);
  findsBoth(t, await lint(AUTO));
  const { status, stderr } = await lint({ HINTKIT_PARSER: 'native' });
  t.not(status, 0);
  t.regex(stderr, /HINTKIT_PARSER is native, but oxc-parser does not load: .*oxc-parser/);
});

test('a binary of another version is not used', async (t) => {
  const { cwd, lint } = installWithoutOxc(t);
  const binding = `@oxc-parser/binding-${process.platform}-${process.arch}`;
  writeFiles(cwd, {
    'node_modules/oxc-parser/package.json': { optionalDependencies: { [binding]: '0.0.1' } },
    [`node_modules/${binding}/package.json`]: { version: '0.0.1' },
  });
  t.regex((await lint({ HINTKIT_PARSER: 'native' })).stderr, /its version is 0\.0\.1, not /);
});

(process.platform === 'linux' ? test : ava.skip)('a cap on address space is borne', async (t) => {
  const command = [process.execPath, path.join(checkout, 'dist/bin.js'), ...ARGS];
  const options = { cwd: createProject(t, FILES), env: AUTO };
  findsBoth(t, await run('sh', ['-c', 'ulimit -v 2000000; exec "$@"', 'sh', ...command], options));
});

test('a wrong value of the switch is refused', async (t) => {
  const { status, stderr } = await hintkit(ARGS, {
    cwd: createProject(t, FILES),
    env: { HINTKIT_PARSER: 'oxc' },
  });
  t.not(status, 0);
  t.regex(stderr, /HINTKIT_PARSER has to be auto, native or javascript, not 'oxc'\./);
});

/** A file's name, what it starts with, and the opening and closing part of one level around a `1`. */
const NESTINGS = [
  ['a.js', 'x = ', '[', ']'],
  ['a.js', 'x = ', `[']', "]", /]/, /* ] */ \`]\`, // ]`, ']'],
  ['a.js', 'x = ', '[a / 2, b++ / 2, "/]",', ']'],
  ['a.js', '', 'if (a) b, c; else', ''],
  ['a.js', 'x = ', '[a.in / 2, "/]",', ']'],
  ['a.js', '', 'a =', ''],
  ['a.js', '', 'a =>', ''],
  ['a.js', '', 'new', ''],
  ['a.js', '', 'do', '; while (a)'],
  ['a.js', 'x = ', '`}${', '}`'],
  ['a.jsx', 'x = ', "<a b='/>'>it's ) {", '}</a>'],
  ['a.jsx', 'x = ', '<a>, //', '</a>'],
  ['a.ts', 'type A = ', 'B<C,', '>'],
  ['a.ts', 'type A = ', 'keyof', ''],
];

const nest = ([, start, open, close], depth) =>
  `${start}${`${open}\n`.repeat(depth)}1${`${close}\n`.repeat(depth)};\ndebugger;`;

test('deep nesting stays out of native code, whatever closing brackets stand in text', (t) => {
  for (const row of NESTINGS) {
    const source = nest(row, 10);
    t.true(isReadNatively(lintNatively, source, row[0]), source);
    t.false(isReadNatively(lintNatively, nest(row, 900), row[0]), source);
  }
});

test('nesting that would overflow its stack is linted', (t) => {
  t.like(lintNatively(nest(NESTINGS[0], 20_000)).findings, [{ code: 'W087' }]);
});

test('long code that is not deep is read natively', (t) => {
  const statements = [
    'a = b\n',
    'function f() {}',
    'if (a) { b(); }',
    'a.b(c / 2, /d/);\n',
    'x = <a>{b}</a>;\n',
  ];
  for (const statement of statements)
    t.true(
      isReadNatively(lintNatively, `(function () { ${statement.repeat(1000)} })();`, 'a.jsx'),
      statement,
    );
});

test("common TypeScript does not cost the load of TypeScript's own parser", (t) => {
  for (const source of [
    'type Form = z.infer<typeof form>;',
    'const List = wrap(Inner) as <T>(props: Props<T>) => Element;',
    'const folder = String.raw`C:\\users`;',
  ])
    t.true(isReadNatively(lintNatively, source, 'a.tsx'), source);
});

test('a long line full of errors stays out of native memory', (t) => {
  const source = `'use strict';${'delete a;'.repeat(30_000)}`;
  t.like(lintNatively(source, { options: { node: true, '-W051': true } }).findings, [{ code: 'E024' }]);
});

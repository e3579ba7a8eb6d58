import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createSession } from 'hintkit';
import { createProject, createRepository, git, writeFiles } from '../support/index.mjs';
import { lintIn, lintProject } from './helpers.mjs';

const CONFIG = { esversion: 'latest', imports: true, arity: true, expr: true };

const LIBRARY = {
  'math.js':
    'export const pi = 3, { e } = Math;\nexport function add(a, b) { return a + b; }\nexport default (a) => a;',
  'named.js': 'const x = 1;\nexport { x as y, x as "a b" };',
  'barrel.js': "export * from './math.js';\nexport * from './loop.js';\nexport * as all from './named.js';",
  'loop.js': "export * from './barrel.js';\nimport { add } from './math.js';\nexport { add as plus };",
  'open.js': "export * from 'a-package';",
  'broken.js': 'export const = ;',
  'types.ts':
    'export interface Row {}\nexport type Id = 1;\nexport enum Kind {}\nexport namespace N { export const inner = 1; }',
  'typed.js': '/** @typedef {{ a: 1 }} Shape */\nexport {};',
  'ambient.d.ts': 'declare const a: 1;\nexport declare const b: 1;',
  'static.cjs':
    'exports.one = (a) => a;\nmodule.exports.two = 2;\nObject.defineProperty(exports, "three", {});',
  'literal.cjs': 'function go(a) { this.x = a; }\nmodule.exports = { go, start() { this.late = 1; } };',
  'single.cjs': 'module.exports = function (a) { return a; };',
  'computed.cjs': 'for (const name of []) exports[name] = 1;',
  'spread.cjs': '[exports.a] = list;\n({ b: exports.b = 1 } = all);\nfor (exports.c in all);',
  'getter.cjs': 'exports.__defineGetter__("a", get);',
  'hidden.js': 'export const a = <% value %>; // jshint ignore:line\nexport const b = 1;',
  'passed.cjs': 'Object.assign(module.exports, more);',
  'ui/index.jsx': 'export const Button = () => <b />;',
  'Card.vue': '<script setup></script>',
  'data.json': '{}',
  'logo.svg': '',
  'touch.ios.js': '',
  'user.test.js': '',
  'package/package.json': '{ "main": "lib/main.js" }',
};

/** Each row is a file's text and the codes that it gets. */
const ROWS = {
  js: [
    ["import add, { pi, e } from './math.js';"],
    ["import { y, 'a b' as z } from './named';"],
    ["import { pi, plus, all } from './barrel.js';"],
    ["import { Button } from './ui'; import './ui/'; import './ui/../math';"],
    ["import { Row } from './types.js';"],
    ["import { any } from './open.js'; import { other } from './broken.js'; import { a } from 'a-package';"],
    [
      "import Card from './Card.vue'; import data from './data.json'; import './missing.css'; import './logo.svg';",
    ],
    ["import raw from './named.js?raw'; import text from './named.js' with { type: 'text' };"],
    ["import './touch'; import './package'; import 'loader!./missing';"],
    ["import whole, { one, two, three } from './static.cjs'; import { a } from './computed.cjs';"],
    ["const { go, late, absent = 1 } = require('./literal.cjs'); const { any } = require('./passed.cjs');"],
    ["const lib = require('./static.cjs'); if (lib.maybe) lib.maybe(); lib.flag; lib.toString();"],
    ["try { require('./local'); } catch {} const lib = process.env.COV ? require('./cov') : 1;"],
    ["import { a, b, c } from './spread.cjs'; import { a as d } from './getter.cjs';"],
    ["import { a } from './hidden.js';"],
    ["define((require) => require('./mapped'));"],
    ["import * as math from './math.js'; math.pi; math[Date()]; typeof math.tau;"],
    ["import './missing.js';", 'W222'],
    ["import './user';", 'W222'],
    ["export * from './gone/deeper';", 'W222'],
    ["import('./missing.js?worker');", 'W222'],
    ['require(`./missing.json`);', 'W222'],
    ["import './Math.js';", 'W223'],
    ["import './UI/index.jsx';", 'W223'],
    ["try { require('./Ui'); } catch {}", 'W223'],
    ["import { tau } from './math.js';", 'W224'],
    ["import named from './named.js';", 'W224'],
    ["import viaStar from './barrel.js';", 'W224'],
    ["import { y } from './barrel.js';", 'W224'],
    ["export { x } from './named.js';", 'W224'],
    [
      "import * as math from './barrel.js'; math.tau; math['phi']; const { rho } = math;",
      'W224',
      'W224',
      'W224',
    ],
    ["import * as ui from './ui'; <ui.Buton></ui.Buton>;", 'W224'],
    ["import { d } from './spread.cjs';", 'W224'],
    ["import { four } from './static.cjs';", 'W224'],
    ["const { stop } = require('./literal.cjs');", 'W224'],
    ["const lib = require('./static.cjs'); lib.four();", 'W224'],
    ["import { tau } from './math.js'; // jshint ignore:line W224"],
    ["import same, { add } from './math.js'; add(1, 2); add(...[]); same(1);"],
    ["import same, { add } from './math.js'; add(1); same();", 'W201', 'W201'],
    ["import * as lib from './barrel.js'; lib.plus(1, 2, 3);", 'W201'],
    [
      "const single = require('./single.cjs'), { one } = require('./static.cjs'); single(); one();",
      'W201',
      'W201',
    ],
  ],
  ts: [
    ["import { type Row, Kind, N } from './types.js'; import type { Id } from './types';"],
    ["import type { Shape } from './typed.js'; import { a } from './ambient';"],
    ["import { pi } from '@/math.js'; import '@/ui'; import 'generated/client'; import { y } from '#named';"],
    ["import { inner } from './types.js';", 'W224'],
    ["import * as types from './types'; let row: types.Column;", 'W224'],
    ["import missing = require('./missing');", 'W222'],
    ["import { tau } from '@/math';", 'W224'],
    ["import { x } from '#named';", 'W224'],
    ["import '@/missing';", 'W222'],
  ],
  vue: [["<script setup>\nimport { tau } from './math.js';\n</script>", 'W224']],
};

test('imports are checked as far as that is certain', async (t) => {
  const rows = Object.entries(ROWS).flatMap(([extension, list]) =>
    list.map(([text, ...codes], index) => ({ name: `row${index}.${extension}`, text, codes })),
  );
  const dir = createProject(t, {
    '.jshintrc': CONFIG,
    'package.json': { imports: { '#named': './named.js' } },
    'tsconfig.json': { references: [{ path: './tsconfig.app.json' }] },
    'tsconfig.app.json': {
      compilerOptions: { paths: { '@/*': ['./*'], 'generated/*': ['./.generated/*'] } },
    },
    ...LIBRARY,
    ...Object.fromEntries(rows.map(({ name, text }) => [name, text])),
  });
  const { results } = await lintIn(
    dir,
    rows.map(({ name }) => name),
  );
  const isAcrossFiles = ({ code }) => /^(E|W2[02])/.test(code);
  t.deepEqual(
    results.map(({ findings }, index) =>
      [rows[index].text, ...findings.filter(isAcrossFiles).map(({ code }) => code)].join(' '),
    ),
    rows.map(({ text, codes }) => [text, ...codes].join(' ')),
  );
});

const project = (t, files) => createProject(t, { '.jshintrc': CONFIG, ...LIBRARY, ...files });

/** Modules whose `f` may be called without its second argument. */
const OPTIONAL = [
  'export function f(a, b) { if (b) b(a); }',
  'export function f(a, b) { return typeof b === "function" ? b(a) : a; }',
  'export function f(a, b) { return b === undefined ? a : a + b; }',
  'export function f(a, b) { b = b || 1; return a * b; }',
  'export function f(a, b) { b ??= 1; return a * b; }',
  'export function f(a, b) { return a(b?.size); }',
  'export function f(a, b) { b?.(a); }',
  'export function f(a, b) { return { a, ...b }; }',
  'export function f(a, b) { switch (b) { default: return a; } }',
  'export function f(a, b) { return new Box(a.size, b); }',
  'export function f(a, b) { return a.length ? a[0] : b; }',
  'export function f(a, b = 1, c) { return !c && a + b; }',
  '/** @param {number} [b=1] */\nexport function f(a, b) { return a + b; }',
  '/**\n * @param {{ c: 1 }=} b\n */\n// More.\nexport const f = (a, b) => a + b;',
  'export const e = 1,\n/** @param {number | undefined} b */\nf = (a, b) => a + b;',
  '/** @param [b] */\nexports.f = function (a, b) { return a + b; };',
  'module.exports = {\n/** @param [b] */\nf(a, b) { return a + b; } };',
];

const NEEDED = [
  'export function f(a, b) { return a > b ? a - b : 0; }',
  'export function f(a, b) { if (a) return b.size; }',
  'export function f(a, b) { if (b.size) return a(b); }',
  'export function f(a, b) { console.log(a, b); }',
  'export function f(a, b) { this.b = b; }',
  'export function f(a, { b }) { return b || a; }',
  '/** @param {number} [a]\n @param {Object} b\n @param [b.c] */\nexport function f(a, b) { return a + b.c; }',
  '/** @param [b] */\nexport const e = (b) => b;\nexport const f = (a, b) => a + b;',
];

test('across files, a parameter that is optional by convention may be left out', async (t) => {
  const typed = 'export function f(a: number, b: boolean) { return b && a; }';
  const modules = [...OPTIONAL, ...NEEDED, typed];
  const files = modules.flatMap((text, index) => [
    [`${index}.${text === typed ? 'ts' : 'js'}`, text],
    [`calls/${index}.js`, `import { f } from '../${index}.js';\nf(1);`],
  ]);
  const dir = createProject(t, { '.jshintrc': CONFIG, ...Object.fromEntries(files) });
  const { found } = await lintIn(dir, ['calls']);
  t.deepEqual(
    modules.filter((_, index) => found.includes(`calls/${index}.js:2:W201`)),
    [...NEEDED, typed],
  );
});

test('a finding names what was probably meant', async (t) => {
  const { results } = await lintIn(
    project(t, { 'a.js': "import { adds } from './barrel.js';\nimport './UI/Index';" }),
    ['a.js'],
  );
  t.like(results[0].findings, [
    {
      message: "'./barrel.js' does not export 'adds'.",
      help: "Did you mean 'add'?",
      column: 10,
      endColumn: 14,
    },
    { message: "Write './UI/Index' as './ui/index', with the letter case that the file has." },
  ]);
});

test('a change behind a barrel renews the findings, with the cache and in a session', async (t) => {
  const cwd = project(t, { 'a.js': "import { pi } from './barrel.js';\nimport './later.js';" });
  const session = createSession({ cwd });
  const codes = () => session.lintFile('a.js').findings.map(({ code }) => code);
  t.deepEqual(codes(), ['W222']);
  const { existing, missing } = session.dependenciesOf('a.js');
  t.true(existing.includes(path.join(cwd, 'math.js')) && missing.includes(path.join(cwd, 'later.js')));
  session.flush();
  writeFiles(cwd, { 'math.js': 'export const tau = 6;', 'later.js': '' });
  t.deepEqual((await lintIn(cwd, ['a.js'])).found, ['a.js:1:W224']);
  session.refresh();
  t.deepEqual(codes(), ['W224']);
});

test('a staged file is judged by the index, and by what git ignores', async (t) => {
  const cwd = await createRepository(t, {
    '.jshintrc': CONFIG,
    '.gitignore': 'built.js\nnode_modules\n',
    'a.js': "import { b } from './lib/b.js';\nimport './forgotten.js';\nimport './built.js';",
    'lib/b.js': 'export const b = 1;',
    'built.js': '',
  });
  await git(cwd, 'add', '.');
  fs.rmSync(path.join(cwd, 'lib'), { recursive: true });
  writeFiles(cwd, { 'forgotten.js': '' });
  t.deepEqual((await lintIn(cwd, [], { staged: true })).found, ['a.js:2:W222']);
});

test('imports are checked with no config, and under a config only if it asks', async (t) => {
  const cwd = createProject(t, { 'package.json': {}, 'a.js': "import './missing.js';\n" });
  t.deepEqual((await lintIn(cwd)).found, ['a.js:1:W222']);
  t.deepEqual((await lintIn(cwd, ['.'], { config: { esversion: 'latest' } })).found, []);
});

test('names that are taken from require and never used crash nothing', async (t) => {
  const files = {
    'a.js': "const { one, two } = require('./b.js'), { three } = require('pkg');",
    'b.js': 'exports.one = 1;',
  };
  t.deepEqual(
    (await lintProject(t, { '.jshintrc': { esversion: 'latest', imports: true }, ...files })).found,
    ['a.js:1:W224'],
  );
});

test('declare module supplies a file, and adds names to one', async (t) => {
  const { found } = await lintProject(t, {
    '.jshintrc': { esversion: 'latest', imports: true },
    'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./*'] } } },
    'types/virtual.d.ts': "declare module '~/stamp';\ndeclare module '*.gql';",
    'types/more.ts': "export {};\ndeclare module '../core' { interface Added {} }",
    'core.ts': 'export const core = 1;',
    'index.ts': "export * from './core';",
    'a.ts':
      "import '~/stamp';\nimport './query.gql';\nimport type { Added } from './index';\nimport '~/gone';\nimport { other } from './core';",
  });
  t.deepEqual(found, ['a.ts:4:W222', 'a.ts:5:W224']);
});

test('an import() that is caught, or that the bundler is told to leave, may be missing', async (t) => {
  const files = {
    'a.js': "import('./x.js').catch(Error);\nimport(/* webpackIgnore: true */ './y.js');\nimport('./z.js');",
  };
  t.deepEqual(
    (await lintProject(t, { '.jshintrc': { esversion: 'latest', imports: true }, ...files })).found,
    ['a.js:3:W222'],
  );
});

test("a comment for ESLint's import plugins silences its check, and one that silences nothing is reported", async (t) => {
  const files = {
    'b.js': 'export const one = 1;',
    'a.js':
      "import { two } from './b.js'; // eslint-disable-line import-x/named\nimport { three } from './b.js'; // jshint ignore:line\nimport { one } from './b.js'; // jshint ignore:line",
  };
  const config = { esversion: 'latest', imports: true, rules: { 'no-unused-directive': 'warn' } };
  t.deepEqual((await lintProject(t, { '.jshintrc': config, ...files })).found, ['a.js:3:W200']);
});

test('with no config, a name that another file sets on the global object is defined', async (t) => {
  const cwd = createProject(t, { 'boot.js': 'window.shop = {};', 'a.js': 'export default [shop, basket];' });
  const { results } = await lintIn(cwd, ['a.js']);
  t.deepEqual(
    results[0].findings.map(({ args }) => args),
    [['basket']],
  );
});

test('with no config, a file that stands all alone may be an excerpt, whose imports are elsewhere', async (t) => {
  const alone = { 'a.js': "import './gone.js';\nimport { nothing } from './a.js';\nexport default nothing;" };
  const foundIn = async (cwd, options) => (await lintIn(cwd, ['a.js'], options)).found;
  t.deepEqual(await foundIn(createProject(t, { ...alone, 'notes.txt': '' })), ['a.js:2:W224']);

  const both = ['a.js:1:W222', 'a.js:2:W224'];
  const config = { extends: 'hintkit:recommended' };
  for (const sign of [{ '.jshintrc': config }, { 'package.json': {} }, { 'b.js': '' }, { 'lib/b.js': '' }])
    t.deepEqual(await foundIn(createProject(t, { ...alone, ...sign })), both, Object.keys(sign)[0]);
  t.deepEqual(await foundIn(createProject(t, alone), { config }), both);
  t.deepEqual(await foundIn(await createRepository(t, alone)), both);
});

test("a tool's output may be missing, and a test may import from a module's mock", async (t) => {
  const cwd = createProject(t, {
    'package.json': { scripts: { build: 'compile --outdir ./src/messages' } },
    'src/a.js': "import './messages/en.js';\nimport './gone/en.js';\nimport { reset } from './db.js';",
    'src/a.test.js': "import { reset } from './db.js';\nimport { other } from './db.js';",
    'src/db.js': 'export default 1;',
    'src/__mocks__/db.js': 'export const reset = 1;',
  });
  t.deepEqual((await lintIn(cwd)).found, ['src/a.js:2:W222', 'src/a.js:3:W224', 'src/a.test.js:2:W224']);
});

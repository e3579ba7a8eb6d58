import test from 'ava';
import { lintText } from 'hintkit';
import { sharedExamples as rule } from '../support/examples.mjs';

rule('reserved words', {
  codes: ['W024', 'E034'],
  passing: ['a.catch(); var int, public;'],
  failing: [
    [{ esversion: 3 }, 'a.«W024»catch(); var «W024»int = { get «E034»b() {} };'],
    [{ strict: true }, 'var «W024»public;'],
  ],
});

rule('ES6 under ES5', {
  codes: ['W104', 'W119'],
  options: { esversion: 5 },
  passing: [[{ moz: true }, 'let a; const [b] = c; class D {}']],
  failing: [
    '«W104»let a; «W104»class B {} «W104»var { c } = d;',
    'x = a «W119»=> «W119»`t`; y = (a«W119») => [«W119»...a];',
    'x = { «W104»a, «W104»b() {}, «W119»[c]: 1 };',
    'function«W119»* g(a «W119»= 1) { «W104»yield «W119»0b1; }',
    "«W119»import a from 'a'; for (a «W104»of b) {}",
  ],
});

rule('ES7 to ES11 under ES6', {
  codes: ['W119'],
  options: { esversion: 6 },
  passing: [[{ esversion: 2020 }, 'x = a?.b ?? 1n ** 2n;']],
  failing: [
    'x = a«W119»?.b «W119»?? «W119»1n «W119»** 2;',
    '«W119»async function f(a«W119»,) { try {} «W119»catch {} }',
    "x = { ...«W119»a, b: «W119»/./s, c: «W119»import('a') };",
  ],
});

const FEATURES = [
  [12, 'a ||= 1;'],
  [12, 'a = 1_000;'],
  [13, 'class A { size = 1; }'],
  [13, 'class A { #size; has(b) { return #size in b && b.#size; } }'],
  [13, 'class A { #grow() {} }'],
  [13, 'class A { static {} }'],
  [13, 'await a;'],
  [13, 'for await (const a of b) {}'],
  [13, 'a = /b/d;'],
  [13, "let a; export { a as 'a b' };"],
  [15, 'a = /[\\w--b]/v;'],
  [16, "import a from './a.json' with { type: 'json' };"],
  [16, "import('./a.json', { with: { type: 'json' } });"],
  [16, 'a = /(?i:b)/;'],
  [16, 'a = /(?<n>b)|(?<n>c)/;'],
  [17, 'function f() { using a = open(); }'],
  [17, 'async function f() { await using a = open(); }'],
];

test('newer syntax gives one W119 that names its edition, by number and by year', (t) => {
  const gated = (source, esversion) =>
    lintText(source, { options: { esversion } }).findings.map(({ code, args }) => `${code} ${args[1]}`);
  for (const [edition, source] of FEATURES) {
    t.deepEqual(gated(source, edition - 1), [`W119 ${edition}`], source);
    for (const esversion of [edition, edition + 2009, 'latest'])
      t.deepEqual(gated(source, esversion), [], source);
  }
  for (const source of ['@sealed class A {}', "import defer * as a from 'a';"]) {
    t.deepEqual(gated(source, 17), ['W119 latest'], source);
    t.deepEqual(gated(source, 'latest'), [], source);
  }
});

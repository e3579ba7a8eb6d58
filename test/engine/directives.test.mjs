import test from 'ava';
import { lintText } from 'hintkit';
import { examples, placesOf, sharedExamples } from './support/examples.mjs';

const findingsOf = (source, options, settings) => lintText(source, { options, ...settings }).findings;

sharedExamples('a directive lasts to the end of its function', {
  passing: ['/* jshint asi: true */ function f() { a() }', '// jshint -W033\na()'],
  failing: [
    'function f() { /* jshint asi: true */ a()\n} b()«W033»',
    'x = () => { /* jshint -W033 */ a()\n/* jshint +W033 */; b()«W033» };',
    'a(); /* jshint curly: true */ if (a) «W116»b();',
  ],
});

sharedExamples('a directive applies from the token before it', {
  passing: ['a()\n/* jshint asi: true */'],
  failing: ['function f() {}\n/* jshint asi: true */\na()«W033»'],
});

sharedExamples('names', {
  options: { undef: true },
  passing: [
    'a(); /* global a */',
    '/* globals a: true,\n b, */ a = b;',
    '/* jshint node: true */ require();',
    '#!/usr/bin/env node\nrequire();',
  ],
  failing: [
    '/* global -Array */ «W117»Array();',
    '// global a\n«W117»a();',
    [{ predef: ['-JSON', 'a'] }, '«W020»a = «W117»JSON;'],
    [{ unused: true }, '/* exported a */ var a, «W098»b;'],
    '/* jshint -W117 */ a(); /* jshint +W117 */ «W117»b();',
  ],
});

sharedExamples('jslint directives', {
  passing: ['/* jslint sloppy: true, vars: true, windows: true, plusplus: true */ a++;'],
  failing: ['/* jslint eqeq: false */ x = a ==«W116» b;'],
});

sharedExamples('faulty directives', {
  failing: [
    '«E001»/* jshint curley: true */',
    '«E002»/* jshint curly: yes */',
    '«E032»/* jshint maxlen: 0 */',
    '«E009»/* jshint validthis: true */',
    'a(); «E055»/* jshint esversion: 6 */',
    [{ esversion: undefined }, '«E059»/* jshint es3: true, esversion: 6 */ a()'],
    [{ esversion: 5 }, '«W134»/* jshint module: true */'],
  ],
});

sharedExamples('ignored text', {
  passing: [
    'a() // jshint ignore:line',
    '/* jshint ignore:start */\n<%= not JavaScript %>\n/* jshint ignore:end */',
    'x = (\n// jshint ignore:start\n  <p />\n// jshint ignore:end\n);',
    [{ ignoreDelimiters: [{ start: '<%', end: '%>' }] }, '<% if a %>\nb();\n<% end %>'],
  ],
  failing: [
    '// jshint ignore:start\na()\n// jshint ignore:end\nb()«W033»',
    "x = '/* jshint ignore:start */';\nb()«W033»",
  ],
});

examples('ignored text, where JSHint errs', {
  passing: [
    '/* jshint ignore:start */\n/* vendored */ a()\n/* jshint ignore:end */',
    'var a = {{ value }}; // jshint ignore:line',
  ],
  failing: [
    '/* jshint ignore:start */\na() // jshint ignore:end\nb()«W033»',
    'function f() { a(); // jshint ignore:line«E024»',
  ],
});

examples('ignoring named codes', {
  passing: ['debugger // jshint ignore:line W033, W087', '// jshint ignore:next-line\ndebugger'],
  failing: [
    '«W087»debugger // jshint ignore:line W033',
    '/* jshint ignore:next-line W087 */\ndebugger«W033»\n«W087»debugger;',
    '«E002»// jshint ignore:line because',
  ],
});

test('an unknown option is reported at line 0 with the nearest name', (t) => {
  t.like(findingsOf('', { eqeqe: true }), [
    { code: 'E001', line: 0, message: "Unknown option 'eqeqe'; did you mean 'eqeqeq'?" },
  ]);
  t.is(
    findingsOf('', { singlegroups: true })[0].message,
    "Unknown option 'singlegroups'; did you mean 'singleGroups'?",
  );
  t.is(findingsOf('', { toString: true })[0].message, "Unknown option 'toString'.");
});

test('obsolete options are tolerated, and values that mean nothing are not', (t) => {
  t.deepEqual(findingsOf('/* jshint white: true */', { trailing: true, onevar: true, smarttabs: false }), []);
  for (const options of [{ esversion: 'es6' }, { predef: 'a' }, { ignoreDelimiters: ['<%'] }]) {
    t.deepEqual(placesOf(findingsOf('', options)), ['0:0 E002']);
  }
});

test('globals can be given as words', (t) => {
  const globals = { a: 'readonly', b: 'writable', Array: 'off' };
  t.deepEqual(placesOf(findingsOf('a = b = Array;', { undef: true, globals })), ['1:1 W020', '1:9 W117']);
});

test('enforceall means ES3, but not with an edition that JSHint lacks', (t) => {
  const codesUnder = (options) =>
    findingsOf('var a = {}; a.catch();', { enforceall: true, ...options }).map(({ code }) => code);
  t.deepEqual(codesUnder({}), ['W024']);
  t.deepEqual(codesUnder({ esversion: 6 }), ['E059']);
  t.deepEqual(codesUnder({ esversion: 13 }), []);
});

test('a directive can narrow "latest" in any spelling', (t) => {
  t.deepEqual(placesOf(findingsOf('/* jshint es5: true */ let a;', { esversion: 'latest' })), ['1:24 W104']);
});

test('maxerr counts errors alone, and ends the report', (t) => {
  const source = 'a()\nb();\nc();';
  const options = { strict: 'global', maxerr: 2 };
  t.deepEqual(
    findingsOf(source, options).map(({ code }) => code),
    ['W033', 'E007', 'E007', 'E043'],
  );
  t.is(findingsOf(source, options, { uncapped: true }).length, 4);
});

test('a tab counts as `indent` columns', (t) => {
  t.like(findingsOf('\t\ta()', { indent: 2 }), [{ character: 8, column: 6 }]);
});

test('prereq shares its names and directives, and keeps its findings', (t) => {
  const prereq = ['/* jshint asi: true, nope: 1 */ /* global host */ var rate = callback();'];
  const findings = findingsOf(
    'function callback() {}\nhost(rate, other)',
    { undef: true, unused: true },
    { prereq },
  );
  t.deepEqual(placesOf(findings), ['2:12 W117']);
});

test('suppressions are listed, and those that silence nothing can be reported', (t) => {
  const source = [
    'a() // jshint ignore:line',
    'a(); // jshint ignore:line W033',
    '/* jshint -W087, -W030 */ debugger;',
    '// jshint ignore:start\na()\n// jshint ignore:end',
    '// jshint ignore:start\na();\n// jshint ignore:end',
  ].join('\n');
  const { findings, suppressions } = lintText(source, { reportUnusedDirectives: true });
  t.deepEqual(
    suppressions.map(({ line }) => line),
    [1, 2, 3, 3, 4, 7],
  );
  t.deepEqual(
    findings.map(({ line, args }) => `${line} ${args[0]}`),
    ['2 ignore:line W033', '3 -W030', '7 ignore:start'],
  );
});

sharedExamples('directives that meet each other, or the lines that JSHint has read ahead', {
  passing: [
    '/* global Promise: true */\nvar Promise = 1;\nfunction f() {\n  /* jshint validthis: true */\n}',
    [
      { maxlen: 30 },
      'function a() {}\n/* jshint maxlen: false */\n/**\n * a line that is longer than the limit\n */\n/* jshint maxlen: 30 */\na();',
    ],
    [{ maxlen: 80 }, '(function () {\n  /* jshint maxlen: 20 */\n  start("a line of some length");\n}());'],
    [{ unused: true, node: true }, 'run(function (err) { try { run(); } catch (err) { run(err); } });'],
    '/* members "\\b", "\\x41" */\nvar keys = { "\\b": 1 };',
    [{ maxparams: 1 }, 'function add(a, b /* jshint maxparams: 2 */) {}'],
    [{ forin: true }, 'for (var key in all) {\n  /* jshint forin: false */\n  show(key);\n}'],
  ],
  failing: [
    [
      { maxlen: 80 },
      'run(function () {\n  /* jshint maxlen: 28 */\n  start("a line of some length")«W101»;\n});',
    ],
    [{ unused: true, node: true }, 'run(function («W098»err) { try { run(); } catch (err) {} });'],
  ],
});

// What a file gets that has no config: real mistakes, and little else.
import test from 'ava';
import { lintText } from 'hintkit';
import { examples } from './support/examples.mjs';

const options = { esversion: 'latest', modern: true, bugs: true, lenient: true };

examples('semicolons are judged by the style of the file', {
  options,
  codes: ['W033'],
  passing: [
    "export * from './a'\n",
    "'use strict'\nmodule.exports = require('./a')\n",
    '#!/usr/bin/env node\nconsole.log(process.argv)\n',
    'a()\nb()\nc()\nd()\ne()\n',
    "test('a', () => {\n  run()\n})\n",
    'export const a = 1\n;[a].map(b)\n;(a || b)()\n',
    'a();\nfunction b() { return 1 }\n',
    'a(); a(); a(); a(); a();\nb()\nb()\nb()\nb()\n',
    [{ asi: true }, 'var a = 1'],
  ],
  failing: [
    'var a = 1«W033»',
    'var a = 1«W033»\nvar b = 2«W033»\n',
    "import a from 'a';\nexport const b = a«W033»\nb();\n",
    [{ asi: false }, 'export const a = 1«W033»'],
  ],
});

examples('only names that are surely undefined are reported', {
  options,
  codes: ['W117'],
  passing: [
    "'use strict';\nconsole.log(require('a'), __dirname, process.pid);",
    "import 'a';\ndescribe('a', () => it('b', () => expect(vi.fn(), jest, cy, QUnit)));",
    'export default [document, chrome, importScripts, jQuery, google];',
    'self.addEventListener("push", () => clients.claim(registration));',
    "export default typeof host === 'object' ? host.name : 0;",
    "export default [window.tracker && tracker.id, 'bridge' in self && bridge];",
    '(function (moment) { moment(); })(moment);\nmoment.locale();',
    'function a() { var i; }\nfunction b() { for (i = 0; i < 2; i++) show(i); }',
    [{ undef: true }, 'console.log(window, process);'],
    'start(settings);',
    "'use strict';\nShop.open();",
    "if (typeof module === 'object') module.exports = shop;",
    'var chart = new Chart(), $list = list, row = rows[0], minX = minY, item1 = item2;',
    "'use strict';\nfunction area() { return arguments; }",
    'var total; with (cart) { show(totl); }',
    [{ undef: false }, 'export default subtotl;'],
  ],
  failing: [
    'export const total = «W117»subtotl + 1;',
    'export default <«W117»Card />;',
    "const fs = require('fs');\nfs.open(«W117»path.join('a'));",
    "'use strict';\n«W117»count = 0;",
    'var total = 1;\nshow(«W117»totl);\n«W117»tootal = 2;',
    '«W117»consle.log(«W117»docuemnt);',
    'const MAX_SIZE = 1;\nexport default «W117»MAX_SZIE;',
    'function load() { try { let rows = read(); } finally { show(«W117»rows); } }',
    '/* global -name */\nshow(«W117»name);',
    'export default [«W117»__DEV__, «W117»UP, «W117»db, «W117»page, «W117»moment, «W117»Deno];',
    'export default «W117»defineStore({ mode: «W117»pickMode() });',
    'function describe() {}\nexport default [describe(), «W117»it];',
    'export default [«W117»name, «W117»status, «W117»port];',
    "import 'node:fs';\nexport default [«W117»event, «W117»location, fetch];",
    'function load() { if (ready) { const event = read(); } show(«W117»event); }',
    'function scale(px) { return px; }\nfunction isEmpty() { return «W117»px.width; }',
    'define(function () { return function () { «W117»_isDirty = false; }; });',
    "(function () { 'use strict'; «W117»row = 1; })();",
    [{ undef: true }, '«W117»Shop.open(document);'],
    [{ undef: true, node: true }, 'console.log(«W117»document);'],
  ],
});

examples("a page's script may misspell the name of another", {
  options,
  extract: 'always',
  failing: ['<script>var total = 1;</script><script>show(total, «W117»totl);</script>'],
});

examples('matters of taste pass', {
  options,
  passing: [
    "var size = box['size'], none = undefined, half = .5, five = 5., list = new Array(), now = new Date;",
    'function reduce(state = 0, action) { return state = action; };',
    'var box = { set size(value) { keep(value); }, hasOwnProperty: 1 }\n  , base = box.__proto__;',
    "if (url.startsWith('javascript:') || url === 'javascript:void(0)') stop();",
    "var task = new Function('a', 'return a'), root = Function('return this')(), text = new String('a');",
    "var hasOwnProperty = require('a'), app = exports = module.exports = {};",
    'function cut() { if (isSale) { var rate = 5; } return !!rate === isOn; }',
  ],
  failing: [
    "link.href = 'javascript:go()'«W107»;",
    [{ sub: false }, "var size = box«W069»['size'];"],
    [{ '+W008': true }, 'var half = .5«W008»;'],
    '/* jshint +W008 */\nvar half = .5«W008»;',
    '/* jshint lenient: false */\nvar half = .5«W008»;',
  ],
});

examples('comments that only look like directives raise nothing', {
  options,
  passing: [
    '/* global shop cart: writable -- from the page, at last */\nexport default [shop, (cart = 1)];',
    '/* members of the staff */\nshow(staff.names);',
    '/*jslint sloppy:true node:true, maxlen: 10 */\nshow(staff);',
  ],
  failing: ['/* global event: off */\nshow(«W117»event);', '/* members size */\nshow(box.«W036»szie);'],
});

const IDIOMS = [
  'function load() { «W021»load = function () {}; }',
  'function Shop() {}\nextend(Shop || («W021»Shop = {}));',
  'while (row «W084»= rows.next) show(row);',
  'if (match «W084»= find(text)) show(match);',
  'let found;\nif (found «W084»= cache.last) show(found);',
  "it('a', () => { expect(a).to.be.«W030»true; check([1, «W128», 2]); });",
  'function Box() {\n  /** @type {number} */\n  this.«W030»size;\n  box.«W030»offsetWidth;\n  style(box).«W030»color;\n}',
  'function sum() { for (var i = 0; i < 2; i++) add(i); for (var «W004»i = 0; i < 3; i++) add(i); }',
  'run((«W137»{}, use) => use());',
  'run(function* () { return 1; «W124»});',
  'for (var i = 0; i < 2; i++) each(rows, «W083»function () { return i; });',
];
const IDIOM_CODES = ['W004', 'W021', 'W030', 'W083', 'W084', 'W124', 'W128', 'W137'];

examples('idioms pass, and the mistakes that they resemble do not', {
  options,
  codes: IDIOM_CODES,
  passing: IDIOMS.map((source) => source.replace(/«\w+»/g, '')),
  failing: [
    "if (user.role «W084»= 'admin') open();",
    'function is(a, b) { if (a «W084»= b) open(); if (a.id «W084»= b.id) open(); while (a «W084»= 1 || b) open(); }',
    'total == «W030»1;\nevent.«W030»preventDefault;',
    'function start() {}\n// Go.\n«W030»start;',
    "it('a', () => { expect(a).«W030»toBeNull; });",
    'var sizes = [1, «W128», 2];',
    "var first = (/(a)/.exec('b') || [, ''])[1], rest = first || [1, «W128», 2];",
    'function load() { «W021»load = 1; }\n«W021»load = function () {};',
    'var a = 1;\nvar «W004»a = 2;\nfunction f() {}\nfunction «W004»f() {}',
    'const { size: «W137»{} } = box;',
    'function* rows() { return 1; «W124»}',
    'for (var i = 0; i < 2; i++) setTimeout(«W083»function () { show(i); });',
  ],
});

examples('`suspect` reports the idioms too', {
  options: { ...options, suspect: true },
  codes: IDIOM_CODES,
  failing: IDIOMS,
});

examples('`modern` and `bugs` are as strict as before without `lenient`', {
  options: { esversion: 'latest', bugs: true },
  failing: [
    "export const size = box«W069»['size']«W033»\nexport const half = .5«W008»«W033»",
    "'use strict';\n«W117»console.log(1);",
  ],
});

test('an undefined name comes with the name that was probably meant', (t) => {
  const rows = [
    ['var total; totl;', 'total'],
    ['var total; ottal;', 'total'],
    ['var userName; username;', 'userName'],
    ['var receiveMessage; recieveMessage;', 'receiveMessage'],
    ['function f(count) { return () => coutn; }', 'count'],
    ['/* global tracker */ trackr;', 'tracker'],
    ['/* jshint browser: true */ docment;', 'document'],
    ['math.abs(1);', 'Math'],
    ['var consoles; /* jshint devel: true */ consolex;', 'consoles'],
    ['function f(total) {} totl;', undefined],
    ['const total = totals + 1;', undefined],
    ['var x; y;', undefined],
    ['data;', undefined],
    ['/* global -Promise */ Promis;', undefined],
  ];
  for (const [source, meant] of rows) {
    const { findings } = lintText(source, { options: { esversion: 11, undef: true } });
    const { help, message } = findings.find(({ code }) => code === 'W117');
    t.is(help, meant && `Did you mean '${meant}'?`, source);
    t.regex(message, /^'\w+' is not defined\.$/);
  }
});

test('each of thousands of similar names gets its own advice', (t) => {
  const numbers = Array.from({ length: 3000 }, (_, index) => index + 1000);
  const source = numbers.map((number) => `var value${number} = 1; valeu${number}();`).join('\n');
  t.deepEqual(
    lintText(source, { options: { undef: true } }).findings.map(({ help }) => help),
    numbers.map((number) => `Did you mean 'value${number}'?`),
  );
});

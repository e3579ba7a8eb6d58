import test from 'ava';
import { lintText } from 'hintkit';
import { check, IN_SCRIPT, IN_TYPESCRIPT, STRICT } from './support.mjs';

const inCart = (code, head = 'class Cart') =>
  `${head} { constructor() { this.items = []; } count() { return 1; } run(key) { ${code} } }`;

check('a member that a class lacks', 'W420', [
  inCart('return this.items.length + this.count();'),
  inCart('this.total = 1; return this.total;'),
  inCart('if (this.onChange) this.onChange();'),
  inCart('this.onChange?.();'),
  inCart('return this.toString() + this.constructor.name;'),
  inCart('this[key] = 1; return this.total.size;'),
  inCart('Object.assign(this, key); return this.total.size;'),
  inCart('this.draw();', 'class Cart extends Unknown'),
  'class Card extends Unknown { startDate() { return this.startData.id; } getSize() { this.setSize(1); } }',
  inCart('this.on("a", key);', 'import { EventEmitter } from "events"; class Cart extends EventEmitter'),
  inCart('return this.total.size;') + 'const cart = new Cart(); cart.total = new Map();',
  inCart('this.draw();') + 'class Big extends Cart { draw() {} }',
  inCart('this.draw();') + 'Object.assign(Cart.prototype, drawing);',
  inCart('this.draw();') + 'mixInto(Cart);',
  inCart('return this.«W420»itmes.length;'),
  inCart('this.«W420»recount();'),
  inCart('this.«W420»recount(this.«W420»itmes, this.«W420»cuont(), this.«W420»weigh());'),
  inCart('this.items.«W420»psuh(1);'),
  inCart('const self = this; later(function () { self.«W420»recount(); });'),
  inCart('const { «W420»itmes } = this; return itmes;'),
  inCart('return this.«W420»itmes.length;', 'class Cart extends Unknown'),
  inCart('this.«W420»emmit("a");', 'import { EventEmitter } from "events"; class Cart extends EventEmitter'),
  inCart('') + 'new Cart().«W420»total();',
  inCart('') + 'Cart.«W420»count();',
  inCart('') + 'class Big extends Cart { size() { return this.count() + this.«W420»weigh(); } }',
]);

check('a member that a constructor function lacks', 'W420', [
  'function Box() { this.size = 1; } Box.prototype.grow = function () { return this.size + this.grow(); };',
  'function Box() { Base.call(this); this.size = 1; } Box.prototype.grow = function () { this.draw(); };',
  'function Box() { this.size = 1; } util.inherits(Box, Base); new Box().draw();',
  'function Box() { this.size = 1; } Box.prototype = Object.create(Base.prototype); new Box().draw();',
  'function Plugin(option) { return this.each(option); } $.fn.dropdown = Plugin;',
  'function Box() { return { draw() {} }; } new Box().draw();',
  'function Box() { this.size = 1; } Box.prototype.grow = function () { return this.«W420»szie + 1; };',
  'function Box() { this.size = 1; } Box.prototype = { grow() { this.«W420»shrink(); } };',
  'function Box() { this.size = 1; } new Box().«W420»draw();',
]);

check('a member that an object or a function lacks', 'W420', [
  'const api = { load() {} }; api.save = () => {}; api.save();',
  'const api = { load() {} }; extend(api); api.save();',
  'const api = { load() {}, ...more }; api.save();',
  'const api = { load() {} }; api[name] = 1; api.save();',
  'const api = { LOGWARN: 1 }; api[name.toLowerCase()] = log; api.logwarn();',
  'let api = { load() {} }; api = other; api.save();',
  'const api = { load() {} }; api.__defineGetter__("app", get); api.app.start();',
  'function init() { this.db = open(); } const api = { init }; api.init(); api.db.close();',
  'function log() {} log.level = 1; use(log.level, log.name, log.call(null));',
  'const api = { load() {} }; api.«W420»save();',
  'const lib = { Routes: { home() {} } }; lib.«W420»routes.home();',
  'const lib = { routes: { home() {} } }; lib.routes.«W420»hoem();',
  'const Kind = Object.freeze({ BIG: 1 }); use(Kind.«W420»BGI);',
  'function log() {} log.info = () => {}; log.«W420»warn();',
  'async function load() { return { name: 1 }; } use((await load()).«W420»title);',
  'function make() { return { size: 1 }; } use(make().«W420»width.length);',
]);

check('a member that a built-in lacks', 'W420', [
  'const parts = []; parts.push(parts.length, parts[0], parts.at(-1));',
  'Array.prototype.first = function () {}; [1].first();',
  'if (navigator.msSaveBlob) navigator.msSaveBlob(blob);',
  'if (Array.fromLater) Array.fromLater([]);',
  'document.attachEvent("onload", run); window.Shop.open(); window.CustomElements.upgrade();',
  'const parts = []; parts.owner = 1; use(parts.owner);',
  'let text = ""; text = load(); text.push(1);',
  'Error.prepareStackTrace = (_, frames) => frames; new Error().stack.shift();',
  'function run(JSON) { JSON.strigify(1); }',
  'import fs from "node:fs"; use(fs.F_OK, fs.promises.readFile);',
  'import { Transform } from "node:stream"; new Transform().on("end", run).push(1);',
  'const parts = []; parts.«W420»psuh(1);',
  'const parts = []; use(parts.«W420»lenght);',
  'JSON.«W420»strigify(1);',
  'console.«W420»lgo(process.«W420»evn.HOME, Object.«W420»key(all));',
  'use(localStorage.«W420»getitem("a"), localStorage.theme.length);',
  'const box = document.createElement("p"); box.«W420»innerHtml = "a"; box.owner = 1; window.Alert = 1;',
  'document.«W420»getElementByID("a");',
  'use(String(name).trim().«W420»toLowercase());',
  'name => `${name}`.split(",").«W420»contains("a");',
  'const seen = new Set(); seen.«W420»push(1);',
  'const byId = new Map(); use(byId.«W420»length);',
  'document.querySelectorAll("a").«W420»map(run);',
  'for (const key in list) key.«W420»push(1);',
  'import { «W420»exitsSync } from "node:fs";',
  'import path from "path"; path.«W420»baseName("a");',
]);

check(
  'members under CommonJS and AMD',
  'W420',
  [
    'exports.load = () => {}; exports.load(); module.exports.load();',
    'const fs = require("fs"); fs.«W420»exitsSync("a");',
    'const { «W420»exitsSync } = require("node:fs");',
    'exports.load = () => {}; exports.«W420»laod();',
    'define(function (require, exports) { exports.load = function () {}; exports.«W420»laod(); });',
  ],
  IN_SCRIPT,
);

check(
  'members of the globals of a script',
  'W420',
  [
    'if (typeof ot === "undefined") { var ot = {}; } new ot.TextOperation();',
    'var App = { size: 1 }; each(apps, function (app) { app.start = run; }); App.start();',
    'var App = { size: 1 }; App.«W420»start();',
  ],
  { filename: 'example.js' },
);

check(
  'members in TypeScript',
  'W420',
  [
    'class Cart { constructor(private items: string[]) {} size() { return this.items.length; } }',
    'abstract class Cart { items = []; abstract draw(): void; run() { this.draw(); } }',
    'const parts = []; (parts as any).extra();',
    'import type { Stats } from "node:fs"; import { PathLike } from "node:fs"; let a: PathLike | Stats;',
    'class Cart { constructor(private items: string[]) {} size() { return this.«W420»itmes.length; } }',
    'function tidy(text: string) { return text.«W420»trimm(); }',
    'enum Kind { Big } use(Kind.«W420»big);',
  ],
  IN_TYPESCRIPT,
);

check('a use that the kind of a value rules out', 'W421 W422 W423 W447', [
  'document.querySelector("my-tabs").selectedIndex(1);',
  [STRICT, '«W447»document.querySelector("p").innerHTML("a");'],
  'let run = ""; run = load(); run();',
  'function run() { const box = { module: { exports: {} } }; fill(box); box.module.exports(); }',
  'function Box() {} new Box(); Box(); new (class {})();',
  'import EventEmitter from "events"; new EventEmitter();',
  'for (const each of "text") use(each, ...new Set());',
  'const list = { *[Symbol.iterator]() {} }; use(...list);',
  'test("a", () => { const size = 1; expect(() => size()).toThrow(); });',
  'const today = new Date(); «W421»today();',
  'const name = "a"; «W421»name();',
  'const parts = []; «W421»parts.length();',
  'class Box {} «W421»Box();',
  'import exec from "node:child_process"; «W421»exec("ls");',
  'const make = () => ({}); new «W422»make();',
  'async function load() {} new «W422»load();',
  'const api = { load() {} }; new «W422»api();',
  'const prices = { tea: 2 }; for (const price of «W423»prices) use(price);',
  'const size = 1; use(...«W423»size);',
]);

check('a call that leaves out what the function uses at once', 'W424', [
  'function total(items) { return items.length; } total([]); total(...all);',
  'function total(items = []) { return items.length; } total();',
  'function total(items) { if (!items) return 0; return items.length; } total();',
  'function hook(name, done) { done(); } if (hook.length === 1) hook("a");',
  'function total(items) { return items?.length; } total();',
  'function total(items) { items = items || []; return items.length; } total();',
  'function total(items) { return () => items.length; } total();',
  'function total(items) { try { return items.length; } catch {} } total();',
  'function total(items) { return items.length; } «W424»total();',
  'function run(name, done) { use(name); done(); } «W424»run("a");',
  'const draw = ({ size }) => size; «W424»draw();',
  'class Box { constructor(size) { this.width = size.width; } } new «W424»Box();',
  'class List { add(items) { items.forEach(use); } run() { «W424»this.add(); } }',
]);

check('an argument that has moved up', 'W446', [
  'function warn(level, text) { show(`${level} ${text}`); } warn(level, text); warn(level);',
  'function warn(level, text) { if (text === undefined) text = level; show(text); } warn(text);',
  'function warn(level, text) { show(`${level} ${text}`); } warn(«W446»text);',
  'class Log { warn(level, text) { show(`${level} ${text}`); } run(text) { this.warn(«W446»text); } }',
]);

test('a message says what is known, and what was probably meant', (t) => {
  const said = (source) =>
    lintText(source, { options: { esversion: 'latest', bugs: true } }).findings.map(({ message, help }) => [
      message,
      help,
    ]);
  t.deepEqual(said(`export ${inCart('return this.itmes[key];')}`), [
    ["'this' has no member 'itmes'; it is an instance of 'Cart' (line 1).", "Did you mean 'items'?"],
  ]);
  t.deepEqual(said('\nasync function isOpen() {}\nexport const sign = isOpen() ? 1 : 2;'), [
    [
      "'isOpen()' is a promise, since 'isOpen' is async (line 2), so this test always goes one way; add 'await'.",
      undefined,
    ],
  ]);
});

test('long chains and cycles of values overflow no stack', (t) => {
  const lines = (line) => Array.from({ length: 3000 }, (_, at) => line(at)).join('\n');
  const sources = [
    `${lines((at) => `class C${at} extends C${(at + 1) % 3000} { run() { this.walk(); } }`)}`,
    `${lines((at) => `function f${at}() { return f${(at + 1) % 3000}(); }`)}\nf0().size;`,
    `const v0 = {};\n${lines((at) => `const v${at + 1} = { inner: v${at} };`)}\nv3000.inner.inner.size = 1;`,
  ];
  for (const source of sources) {
    const { findings } = lintText(source, { options: { esversion: 'latest', bugs: true, expr: true } });
    t.deepEqual(
      findings.filter(({ code }) => /^(?:W42|E08)/.test(code)),
      [],
    );
  }
});

check('the methods of an object that are called on something else', 'W420', [
  'const methods = { init() { this.each(1); } }; $.fn.pick = function (name) { methods[name].apply(this); };',
  'const methods = { init() { this.each(1); } }; $.fn.pick = function () { methods.init.call(this); };',
  'const methods = { init() { this.«W420»each(1); } }; methods.init();',
]);

import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createSession } from 'hintkit';
import { createProject, createRepository, git, hintkit, readFile, writeFiles } from '../support/index.mjs';
import { lintIn, summarize } from './helpers.mjs';

const CONFIG = { esversion: 11, browser: true, undef: true, unused: true, arity: true, scripts: ['src'] };
const under = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text]));
const site = (t, files, config, others) =>
  createProject(t, { '.jshintrc': { ...CONFIG, ...config }, ...under(files), ...others });
const found = async (...args) =>
  (await lintIn(site(...args))).found.map((finding) => finding.replace('src/', ''));

const DEFINITIONS = [
  'var Cart = {};',
  'function Cart() {}',
  'const Cart = {};',
  'class Cart {}',
  'if (window.top) { var Cart = {}; }',
  'window.Cart = {};',
  "globalThis['Cart'] = {};",
  'this.Cart = {};',
  'var root = this; root.Cart = {};',
  '(function (w) { w.Cart = {}; })(window);',
  '(function () { this.Cart = {}; }).call(this);',
  '(function () { var root = this; root.Cart = {}; })();',
  '((scope) => { scope.Cart = {}; })(typeof window === "object" ? window : this);',
  '(function (g, make) { make(g); })(this, function (w) { w.Cart = {}; });',
  '(function (g) { g = g || window; g.Cart = {}; })();',
  '(function (shim) { shim.to = window; (function (to) { to.Cart = {}; })(shim.to); })({});',
  '(function (g) { (g = g || window).Cart = {}; })();',
  'Object.assign(window, { Cart: {} });',
  "Object.defineProperty(window, 'Cart', { value: 1 });",
  'window.onload = function () { window.Cart = {}; };',
];

test('each way to define a global shares the name, and no other name', async (t) => {
  const each = (make) =>
    Object.fromEntries(
      DEFINITIONS.map((text, index) => make(text.replaceAll('Cart', `Cart${index}`), index)),
    );
  const files = each((text, index) => [`d${index}.js`, text]);
  const uses = DEFINITIONS.map((_, index) => `Cart${index}.open();`).join(' ');
  t.deepEqual(
    await found(t, { ...files, 'use.js': `${uses}\nCrat.open();` }, { funcscope: true, sub: true }),
    ['use.js:2:W117'],
  );
});

test('a name that is not global is not shared', async (t) => {
  const files = {
    'a.js': '(function () { var Inner = 1; return Inner; })();',
    'b.js': 'export const Exported = 1;',
    'c.js': 'window.Make = function () { var self = this; self.Own = this.Field = 1; };',
    'd.js': '(function (w) { w.Param = 1; })({});',
    'e.js': '(function () { "use strict"; this.Strict = 1; })();',
    'use.js': 'Inner();\nExported();\nOwn();\nField();\nParam();\nStrict();\nOutside();',
  };
  const all = await found(t, files, {}, { 'tools/x.js': 'window.Outside = 1;\nMake();' });
  t.deepEqual(all, [...[1, 2, 3, 4, 5, 6, 7].map((line) => `use.js:${line}:W117`), 'tools/x.js:2:W117']);
});

test('a top-level name is unused only if no script, page or handler uses it', async (t) => {
  const files = {
    'a.js': ['byScript', 'byWindow', 'byHandler', 'byLink', 'byPage', 'byMarkup', 'byNone', 'method']
      .map((name) => `function ${name}() {}`)
      .join('\n'),
    'b.js':
      'byScript(); window.byWindow();\nwindow.f = function () { var byScript; return \'<a onclick="byMarkup()">\'; };',
    'page.html': `<a onclick="byHandler(); this.method()" href='javascript:byLink()'>byNone</a><script>byPage();</script>`,
  };
  t.deepEqual(await found(t, files), ['a.js:7:W098', 'a.js:8:W098', 'b.js:2:W098']);
});

test('a name that two scripts define is reported in each, with the other place', async (t) => {
  const { results } = await lintIn(
    site(t, { 'a.js': 'function save() {}', 'b.js': '\nwindow.save = function () {};' }, { unused: false }),
  );
  t.deepEqual(
    results.flatMap(({ findings }) => findings.map(({ code, message }) => `${code} ${message}`)),
    [
      "W220 'save' is also defined at src/b.js:2; rename one of the two.",
      "W220 'save' is also defined at src/a.js:1; rename one of the two.",
    ],
  );
});

for (const [first, second, isClash] of [
  ['var App = {};', 'var App = {};', true],
  ['const App = {};', 'var App = App || {};', true],
  ['var App = { go: function () { return App; } };', '(function () { window.App = {}; })();', true],
  ['var App = {};', 'var App = App || {};', false],
  ['var App = {};', 'window.App = window.App || {};', false],
  ['var App = {};', 'var App = (function (app) { return app; })(App || {});', false],
  ['var App = {};', '(function () { var App = window.App || {}; window.App = App; })();', false],
  ['var App = {};', 'if (!window.App) { window.App = {}; }', false],
  ['var App = {};', 'var App;', false],
  ['window.App = {};', 'window.reset = function () { window.App = {}; };', false],
  ['window.onload = null;', 'window.onload = null;', false],
  ['for (var i = 0; i < 1; i++) {}', 'for (var i = 0; i < 1; i++) {}', false],
]) {
  test(`${first} ${isClash ? 'clashes with' : 'may stand beside'} ${second}`, async (t) => {
    const all = await found(t, { 'a.js': first, 'b.js': second }, { unused: false, '-W003': true });
    t.deepEqual(all, isClash ? ['a.js:1:W220', 'b.js:1:W220'] : []);
  });
}

test('an entry of globals that no file uses is reported once', async (t) => {
  const config = { globals: { gone: false, $: false, sinon: false, '-name': false }, predef: ['old'] };
  const dir = site(t, { 'a.js': '', 'b.js': '$();' }, config, { 'test/a.js': 'sinon();' });
  const { results, found } = await lintIn(dir, ['.'], { globals: { fromHost: false } });
  t.deepEqual(found, ['.jshintrc:17:W221', '.jshintrc:11:W221']);
  t.deepEqual(
    results.flatMap(({ findings }) => findings).map(({ args, evidence }) => [args[0], evidence.trim()]),
    [
      ['old', '"old"'],
      ['gone', '"gone": false,'],
    ],
  );
});

test('an ignored library shares its names, and a script that does not parse blames no other', async (t) => {
  const files = {
    'vendor/lib.js': 'Loose = {}; window.$ = 1',
    'broken.js': 'function half() { used(',
    'a.js': '$(Loose, half);\nvar used;',
  };
  const all = await found(
    t,
    files,
    {},
    { '.jshintignore': 'src/vendor', 'src/vendor/.jshintrc': '{ broken' },
  );
  t.deepEqual(all, ['broken.js:1:E024']);
});

test('code that is hidden from the parser defines and uses names too', async (t) => {
  const files = {
    'a.js': '/* jshint ignore:start */\nfunction shared() { first(); }\n/* jshint ignore:end */',
    'b.js': 'var size = <% second %>; // jshint ignore:line\n(function () { var inner; return inner; })();',
    'c.js': 'function first() {}\nfunction second() {}\nshared(size);\ninner();',
  };
  t.deepEqual(await found(t, files), ['c.js:4:W117']);
});

test('a type may stand beside a value of its name in another script', async (t) => {
  const files = { 'a.ts': 'interface Box { size: number }', 'b.ts': 'class Box {}\nBox.toString();' };
  t.deepEqual(await found(t, files, { modern: true }), []);
});

test('a top-level name that another script uses may get its value, a reader or a key there', async (t) => {
  const files = {
    'a.js': 'let user;\nvar mode = 1, config = { a: 1 };\nString([user, mode, config.debug]);\nmode = 2;',
    'b.js': 'user = mode;\nconfig.debug = true;\nlet lonely;\nString(lonely);',
    'c.js': '(function () { let user; return user; })();\nfunction total() { var total = 1; return total; }',
    'd.js': 'total();',
  };
  const config = { bugs: true, suspect: true, undefkey: true };
  t.deepEqual(await found(t, files, config), ['b.js:3:W340', 'c.js:1:W340']);
});

test('arity follows a call into the one script that defines the function', async (t) => {
  const files = {
    'a.js':
      'function area(w, h) { return w * h; }\nwindow.log = function (...all) { return all; };\nvar swap = function () {};',
    'b.js': 'area(1, 2); log(1, 2); swap(1);\narea(1);\nwindow.area(1, 2, 3);',
    'c.js': 'swap = function (a) { return a; };',
  };
  t.deepEqual(await found(t, files), ['b.js:2:W201', 'b.js:3:W201']);
});

test('arity allows what a library leaves optional, or replaces', async (t) => {
  const files = {
    'a.js': 'function $(query, root) { return new Query(query, root); }\nfunction hook() {}',
    'b.js': '$("p");\nhook(1);\n$("p", 1, 2);',
    'vendor.js': 'Query = hook = function (a) {};',
  };
  t.deepEqual(await found(t, files, {}, { '.jshintignore': 'src/vendor.js' }), ['b.js:3:W201']);
});

test('directives and baselines apply, and a directive that is no longer needed is told', async (t) => {
  const dir = site(t, {
    'a.js': 'function twice() {} // jshint ignore:line W220',
    'b.js': 'function twice() {}\ntwice(); once(); // jshint ignore:line W117',
    'c.js': 'function once() { twice(); }',
  });
  t.deepEqual((await lintIn(dir, ['.'], { reportUnusedDirectives: true })).found, [
    'src/b.js:1:W220',
    'src/b.js:2:W200',
  ]);
  await lintIn(dir, ['.'], { baseline: 'b.json', updateBaseline: true });
  writeFiles(dir, under({ 'a.js': '\n\nfunction twice() {} // jshint ignore:line W220' }));
  t.deepEqual((await lintIn(dir, ['.'], { baseline: 'b.json' })).found, []);
});

test('a file gets the same findings alone, in a shard, from a host and on threads', async (t) => {
  const files = {
    'a.js': 'var one = 1, idle;\nfunction both() {}',
    'b.js': 'function both() {}\nboth(one, two)',
  };
  const dir = site(t, files, { globals: { gone: false } });
  const { found } = await lintIn(dir, ['.'], { cache: false });
  t.is(found.length, 7);
  const joined = async (runs) => (await Promise.all(runs)).flatMap((run) => run.found).sort();
  const sorted = found.toSorted();
  t.deepEqual(await joined(Object.keys(files).map((name) => lintIn(dir, [`src/${name}`]))), sorted);
  t.deepEqual(await joined(['1/2', '2/2'].map((shard) => lintIn(dir, ['.'], { shard }))), sorted);
  t.deepEqual((await lintIn(dir, ['.'], { workers: 2, cache: false })).found, found);
  const session = createSession({ cwd: dir });
  t.deepEqual(
    summarize(
      Object.entries(files)
        .map(([name, text]) => session.lintSource(`src/${name}`, text))
        .flatMap((result) => result.mapped ?? result),
    ),
    found,
  );
});

test('a change in one script renews the findings of the others, and only a named file is fixed', async (t) => {
  const dir = site(t, { 'a.js': 'function save() {}', 'b.js': 'save();' });
  const lint = async (options) => (await lintIn(dir, ['src/b.js'], options)).found;
  t.deepEqual(await lint(), []);
  writeFiles(dir, under({ 'a.js': 'var store = 1' }));
  t.deepEqual(await lint({ fix: true }), ['src/b.js:1:W117']);
  t.deepEqual((await lintIn(dir, ['src/a.js'])).found, ['src/a.js:1:W033', 'src/a.js:1:W098']);
  writeFiles(dir, under({ 'new/c.js': 'function save() {}' }));
  t.deepEqual(await lint(), []);
});

test('staged scripts are judged by the index', async (t) => {
  const dir = await createRepository(t, {
    '.jshintrc': CONFIG,
    ...under({ 'a.js': 'function save() {}', 'b.js': 'save();\nload();' }),
  });
  await git(dir, 'add', '.');
  writeFiles(dir, under({ 'a.js': 'function store() {}', 'untracked.js': 'function load() {}' }));
  t.deepEqual((await lintIn(dir, [], { staged: true })).found, ['src/b.js:2:W117']);
});

test("a session takes an editor's texts, and lists what a script depends on", (t) => {
  const cwd = site(t, { 'a.js': '', 'b.js': '' });
  const [a, b] = ['a.js', 'b.js'].map((name) => path.join(cwd, 'src', name));
  const session = createSession({
    cwd,
    readUnsaved: (file) => (file === a ? 'function save() {}' : undefined),
  });
  t.deepEqual(session.lintSource(b, 'save();').findings, []);
  const { existing, folders } = session.dependenciesOf(b);
  t.true(existing.includes(a));
  t.deepEqual(folders, [path.dirname(a)]);
});

test('patterns start at their config, can take files out, and are checked', async (t) => {
  const files = { 'a.js': 'function save() {}', 'old.js': 'function save() {}', 'b.js': 'save();' };
  const dir = site(t, files, { scripts: ['src/*.js', '!src/old.js', 'lib/*.js'] });
  t.like(await lintIn(path.join(dir, 'src'), ['a.js', 'b.js']), { found: [] });
  t.deepEqual((await lintIn(dir, ['src/b.js'])).notices, [
    '.jshintrc: no file matches "lib/*.js" in "scripts".',
  ]);
  await t.throwsAsync(lintIn(site(t, files, { scripts: true })), {
    message: /"scripts" must be a list of globs/,
  });
});

test('links to folders are followed once, and a script under another config shares its names', async (t) => {
  const dir = site(
    t,
    { 'a.js': 'save(); load();', 'old/b.js': 'function save() {}', 'old/.jshintrc': { imports: true } },
    {},
    { 'shared/c.js': 'function load() {}' },
  );
  for (const [target, link] of [
    ['..', 'up'],
    ['.', 'here'],
    ['old', 'twin'],
    ['../shared', 'shared'],
  ])
    fs.symlinkSync(target, path.join(dir, 'src', link));
  const session = createSession({ cwd: dir });
  t.deepEqual(session.lintFile('src/a.js').findings, []);
  t.is(session.dependenciesOf('src/a.js').folders.length, 3);
});

test('the report from the cache leaves out what the other scripts define or use', async (t) => {
  const cwd = site(t, { 'a.js': 'function save() {}', 'b.js': 'save();\nload()', 'c.js': 'save();' });
  const fresh = await hintkit(['.'], { cwd });
  t.regex(fresh.stdout, /'load' is not defined.\n\n2 errors/);
  t.deepEqual(await hintkit(['.'], { cwd }), fresh);
  t.like(await hintkit(['src/c.js'], { cwd }), { status: 0, stdout: '' });
});

test('the dependencies of many scripts are listed once, without themselves', async (t) => {
  const cwd = site(t, { 'a.js': 'open();', 'b.js': 'open();', 'c.js': 'function open() {}' });
  const session = createSession({ cwd });
  await session.lintFiles(['src']);
  const { existing, folders } = session.dependenciesOf(['src/a.js', 'src/b.js']);
  t.deepEqual(existing, [path.join(cwd, '.jshintrc'), path.join(cwd, 'src/c.js')]);
  t.deepEqual(folders, session.dependenciesOf('src/a.js').folders);
});

test('an accepted W221 stays so when a script or another global is added, and leaves with its entry', async (t) => {
  const config = { scripts: ['*.js'], baseline: 'b.json', globals: { gone: false } };
  const cwd = createProject(t, { '.jshintrc': JSON.stringify(config), 'main.js': '' });
  await lintIn(cwd, ['.'], { updateBaseline: true });
  writeFiles(cwd, {
    'about.js': '',
    '.jshintrc': JSON.stringify({ ...config, globals: { also: false, gone: false } }),
  });
  const { results } = await lintIn(cwd);
  t.deepEqual(
    results.flatMap(({ findings }) => findings.map(({ args }) => args[0])),
    ['also'],
  );
  writeFiles(cwd, { '.jshintrc': { ...config, globals: {} } });
  await lintIn(cwd, ['.'], { pruneBaseline: true });
  t.deepEqual(JSON.parse(readFile(cwd, 'b.json')).files, {});
});

test('a W221 that an earlier release filed under a script is still accepted, and moves to the config', async (t) => {
  const entry = { code: 'W221', about: ['gone'], source: '' };
  const cwd = createProject(t, {
    '.jshintrc': { scripts: ['*.js'], baseline: 'b.json', globals: { gone: false } },
    'b.json': { version: 1, files: { 'main.js': [entry] } },
    'about.js': '',
    'main.js': '',
  });
  t.deepEqual((await lintIn(cwd, ['.'], { pruneBaseline: true })).found, []);
  t.deepEqual(JSON.parse(readFile(cwd, 'b.json')).files, { '.jshintrc': [entry] });
});

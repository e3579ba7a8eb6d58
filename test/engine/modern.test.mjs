import { examples } from './support/examples.mjs';

const modern = (title, table) =>
  examples(`modern: ${title}`, { ...table, options: { modern: true, ...table.options } });

modern("knows today's globals", {
  options: { undef: true },
  passing: [
    [{ browser: true }, 'new ResizeObserver(structuredClone); customElements.get(fetch);'],
    [{ node: true }, 'new AbortController(fetch, structuredClone, performance);'],
    [{ esversion: 5 }, 'new WeakRef(Promise, globalThis, Intl);'],
    [{ browser: true, globals: { event: true } }, 'event = null;'],
  ],
  failing: ['new «W117»ResizeObserver();', [{ modern: false, browser: true }, 'new «W117»ResizeObserver();']],
});

examples('"latest" implies modern, unless that is false', {
  options: { esversion: 'latest', browser: true, undef: true },
  passing: ['new ResizeObserver();'],
  failing: [[{ modern: false }, 'new «W117»ResizeObserver();']],
});

modern('respects undef: false in strict code', {
  passing: [[{ undef: false }, "'use strict'; host.start();"], "import a from 'a'; host.start(a);"],
  failing: ["'use strict'; «W117»host.start();"],
});

modern('closures in loops', {
  codes: ['W083'],
  passing: [
    'for (let i = 0; i < 3; i++) { later(() => i); }',
    'for (const a of b) { let c = a; c++; later(() => c); }',
    'var base = 1; for (;;) { later(() => base + other); }',
    'for (var i = 0; ; i++) { rows.forEach(() => i); (() => i)(); }',
  ],
  failing: [
    'for (var i = 0; i < 3; i++) { later(«W083»() => i); }',
    'let i = 0; while (i++) { later(«W083»() => i); }',
    'for (const a of b) { var c = a; later(«W083»() => c); }',
    'for (var i in a) { for (const j of b) { later(«W083»() => i + j); } }',
  ],
});

const inSwitch = (clause) => `function f() { loop: for (;;) { switch (a) { case 1: ${clause} default: } } }`;

modern('fall-through goes by control flow', {
  codes: ['W086'],
  passing: [
    'if (b) { return; } else { throw c; }',
    'try { return b(); } finally { c(); }',
    'b(); { continue loop; }',
    'switch (b) { case 1: return; default: throw c; }',
    'while (true) { b(); }',
    'b(); // falls through\n',
    '{ b(); /* fallthrough */ }',
  ].map(inSwitch),
  failing: [
    'if (b) { return; «W086»}',
    'try { return b(); } catch (e) { «W086»}',
    'switch (b) { default: break; «W086»}',
    'while (true) { break; «W086»}',
  ].map(inSwitch),
});

modern('dead code goes by control flow', {
  codes: ['W027'],
  passing: [
    'function f() { return g(); function g() {} var a; }',
    'function f() { a: { break a; } b(); }',
    'function f() { try { return a(); } catch (e) {} b(); }',
    'do { if (a) continue; break; } while (b); c();',
  ],
  failing: [
    'function f() { return g(); function g() {} «W027»log(); more(); }',
    'function f() { if (a) return 1; else throw b; «W027»c(); }',
    'function f() { return\n«W027»a(); }',
    'for (;;) {} «W027»a();',
    'class A { static { throw a; «W027»b(); } }',
  ],
});

modern('required parentheses', {
  codes: ['W126'],
  options: { singleGroups: true, esversion: 'latest' },
  passing: [
    'x = (a.b, true); f((a, b));',
    'x = (a || b) ?? c; y = (a?.b).c; z = (a ** b) ** c;',
    'x = (new A).b; y = new (a().b)(); z = (-a) ** b;',
    'class A extends (b ?? c) {}',
    '(class {}).name(); x = () => ({}).a;',
    'for (let a = (b in c); ; ) {}',
    'function f() { return (\n a\n); }',
    'while ((a = next())) {}',
    'x = (await a) ** b; y = a || (() => 1);',
  ],
  failing: ['x = «W126»(a);', 'x = «W126»(a * b) + c;', 'function f() { return «W126»(a); }'],
});

modern('unused names', {
  codes: ['W098'],
  options: { unused: true, module: true, esversion: 'latest' },
  passing: [
    'use((_event, _) => 1);',
    'const { secret, ...rest } = a; use(rest);',
    'const [_first, second] = a; use(second);',
    'let n = 0; use(n++);',
    'let once; once ||= start();',
    'const timer = every(() => stop(timer));',
    'class A { static { register(A); } }',
    'use({ set size(value) {} });',
    'using lock = take();',
    "import { Row } from 'a';\n/** @type {Row[]} */ export const rows = [];",
  ],
  failing: [
    'let «W098»a; a = 1;',
    'let «W098»n = 0; n++; n += 2; n = n + 1;',
    'const «W098»again = () => again();',
    'const «W098»o = { m() { return o; } };',
    'class «W098»A { copy() { return new A(); } }',
    'const «W098»_hidden = 1;',
    'use((«W098»a) => { a = 1; });',
  ],
});

modern("today's idioms raise no alarm", {
  options: { esversion: 'latest' },
  passing: [
    'x = a\n  ? b\n  : c\n  || d;',
    'ready && start(); ready ? start() : stop(); tag`text`;',
    '(0, a.b)(); (a ?? b)(); new (A || B)();',
    'x = !(a > b) && !a === !b;',
    'x = { __proto__: null };',
    'make(/* members */ a.b, /* global */ true);',
    'function f(a = 1, ...rest) {}',
    'let b; var a = b = 1;',
    'export {}; if (a) { function f() {} } const Map = 1;',
    "'use strict';",
    'x = <p>{a}</p>;',
    [{ newcap: true }, 'BigInt(1); TypeError(); new (class {})();'],
    [{ noempty: true }, 'if (a) { /* nothing to do */ }'],
    [{ forin: true }, 'for (const k in o) { if (k === skip) continue; use(k); }'],
  ],
  failing: [
    [{ laxbreak: false }, 'x = a\n  «W014»+ b;'],
    [{ expr: false }, 'a && b(«W030»);'],
    'a && «W030»b;',
  ],
});

modern('finds what JSHint misses', {
  failing: [
    [{ esversion: 6 }, 'export «W119»async function f() {}'],
    [{ esversion: 8 }, 'x = «W119»/(?<=a)b/;'],
    'if (a «W084»<<= 1) {}',
    [{ nonew: true, supernew: true }, '«W031»new A;'],
    [{ shadow: 'outer' }, 'var a; function f(«W123»a) {}'],
    [{ freeze: true }, 'Map.prototype«W121».a = 1;'],
    [{ undef: true }, 'export function f() { { function g() {} } «W117»g(); }'],
  ],
});

modern('a directive applies from its own place', {
  passing: ['function f() {}\n/* jshint asi: true */\na()'],
  failing: ['a()«W033»\n/* jshint asi: true */\nb()'],
});

modern('names in an ignored block are known', {
  options: { undef: true, unused: true },
  passing: ['var a;\n/* jshint ignore:start */\nvar b = a\n/* jshint ignore:end */\nb();'],
});

examples('modern: a .cjs file has the names of CommonJS', {
  filename: 'a.cjs',
  options: { modern: true, undef: true },
  passing: ["module.exports = require(__dirname + '/b');"],
});

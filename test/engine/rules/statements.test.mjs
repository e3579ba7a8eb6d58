import { sharedExamples as rule } from '../support/examples.mjs';

rule('semicolons', {
  codes: ['W033'],
  passing: [
    'start();',
    'for (var i = 0; i < 2; i++) {}',
    'export default function () {}',
    [{ asi: true }, 'start()\nstop()'],
    [{ lastsemic: true }, 'function run() { start() }'],
  ],
  failing: [
    'start()«W033»',
    'var a = 1«W033»\nvar b = 2;',
    'do {} while (busy)«W033»',
    "import a from 'a'«W033»\nexport default a«W033»",
    [{ lastsemic: true }, 'function run() { start()«W033»\n}'],
  ],
});

rule('extra semicolons', {
  codes: ['W032'],
  passing: [';(function () {})();', 'while (step());', 'a();\n;[1].map(a);'],
  failing: ['function run() {}«W032»;', 'class A { m() {}«W032»; }', 'a();«W032»;\n(b)();'],
});

rule('curly', {
  codes: ['W116'],
  options: { curly: true },
  passing: ['if (a) { b(); } else if (c) { d(); }', [{ curly: false }, 'if (a) b();']],
  failing: ['if (a) «W116»b(); else «W116»c();', 'for (;;) «W116»a();', 'do «W116»a(); while (b);'],
});

rule('empty blocks', {
  codes: ['W035'],
  options: { noempty: true },
  passing: ['function nothing() {}', 'try { a(); } catch (e) {}'],
  failing: ['if (a) «W035»{}', 'while (a) «W035»{ /* wait */ }'],
});

rule('debugger', {
  codes: ['W087'],
  passing: [[{ debug: true }, 'debugger;']],
  failing: ['«W087»debugger;'],
});

rule('with', {
  codes: ['W085', 'E010'],
  passing: [[{ withstmt: true }, 'with (a) {}']],
  failing: ['«W085»with (a) {}', [{ module: true, withstmt: true }, '«E010»with (a) {}']],
});

rule('labels', {
  codes: ['W028'],
  passing: ['rows: for (;;) {}', 'a();\nstep: {}'],
  failing: ['total: «W028»add();'],
});

rule('for...in', {
  codes: ['W089'],
  options: { forin: true },
  passing: [
    'for (var k in o) { if (own(k)) { use(k); } }',
    'for (var k in o) { if (!own(k)) { continue; } use(k); }',
    'for (var v of o) { use(v); }',
  ],
  failing: ['«W089»for (var k in o) { use(k); }', '«W089»for (var k in o) { if (own(k)) {} use(k); }'],
});

rule('loop heads', {
  codes: ['W133'],
  passing: ['for (var k in o) {}'],
  failing: ['for («W133»var k = 0 in o) {}'],
});

rule('a line break after return', {
  codes: ['E022', 'W033'],
  passing: ['function f() { return {\n}; }'],
  failing: ['function f() {\n  «E022»return«W033»\n  { a: 1; }\n}'],
});

rule('unused expressions', {
  codes: ['W030'],
  passing: [
    'a?.b();',
    'void a;',
    "'use asm';",
    'async function f() { await a || b; }',
    [{ expr: true }, 'a;'],
  ],
  failing: ['a.«W030»b;', 'a && b(«W030»);', "a();\n«W030»'late';", 'a + `x${b«W030»}y`;'],
});

rule('empty exports', {
  codes: ['W141', 'W142'],
  passing: ["import {} from 'a';"],
  failing: ['«W141»export {};', "«W142»export {} from 'a';"],
});

rule('unreachable code', {
  codes: ['W026', 'W027'],
  passing: ['function f() { if (a) return; b(); }', 'function f() { return; function g() {} }'],
  failing: [
    'function f() { return; «W027»a(); }',
    'for (;;) { break; «W027»var a; }',
    [{ latedef: true }, 'function f() { return; «W026»function g() {} }'],
  ],
});

rule('fall-through', {
  codes: ['W086'],
  passing: [
    'switch (a) { case 1: case 2: b(); break; default: c(); }',
    'switch (a) { case 1: { break; } case 2: b(); /* falls through */ default: }',
  ],
  failing: [
    'switch (a) { case 1: b()«W086»; case 2: }',
    'switch (a) { case 1: if (b) { break; } else { break; «W086»} default: }',
    'switch (a) { case 1: b()«W086»; // falls through\n case 2: }',
  ],
});

rule('lean switches', {
  codes: ['W145'],
  options: { leanswitch: true },
  passing: ['switch (a) { case 1: case 2: b(); break; default: c(); }'],
  failing: ['switch (a) { case 1«W145»: default: b(); }', 'switch (a) { default: «W145»case 1: b(); }'],
});

rule('a missing "use strict"', {
  codes: ['E007'],
  options: { strict: true },
  passing: [
    "function f() { 'use strict'; function g() { a(); } }",
    'function f() {} class A { m() { a(); } }',
    [{ strict: 'global' }, "(function () { 'use strict'; })();"],
    [{ module: true }, 'function f() { a(); }'],
  ],
  failing: ['function f() { «E007»a(); }', 'x = () => 1«E007»;', [{ strict: 'global' }, 'var a«E007»;']],
});

rule('directives', {
  codes: ['W034', 'W097'],
  passing: [
    [{ node: true }, "'use strict';"],
    [{ strict: 'global' }, "'use strict';"],
  ],
  failing: [
    "«W097»'use strict'; function f() { «W034»'use strict'; }",
    [{ strict: 'implied' }, "function f() { «W034»'use strict'; }"],
  ],
});

rule('eval and arguments in code that the options call strict', {
  codes: ['E008', 'E031', 'W024'],
  options: { module: true },
  passing: [[{ module: false }, 'function f(eval) { var let; arguments = 1; }']],
  failing: ['function f(«E008»eval) { var «W024»let; arguments «E031»= 1; }'],
});

rule('a stray this', {
  codes: ['W040'],
  passing: [
    'function area() { return this.a; }',
    "function Box() { 'use strict'; this.a = 1; }",
    "function area() { 'use strict'; /* jshint validthis: true */ return this.a; }",
  ],
  failing: ["function area() { 'use strict'; return «W040»this.a; }", [{ module: true }, '«W040»this.a();']],
});

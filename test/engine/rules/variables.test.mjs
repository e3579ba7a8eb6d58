import { sharedExamples as rule } from '../support/examples.mjs';

rule('undefined names', {
  codes: ['W117'],
  options: { undef: true },
  passing: [
    'use(); function use() { return arguments; }',
    "var has = typeof missing === 'undefined';",
    [{ browser: true }, 'document.title = location.href;'],
    [{ undef: false }, 'missing();'],
  ],
  failing: [
    '«W117»missing(); var o = { «W117»short };',
    'var f = function own() {}; «W117»own();',
    [{ esversion: 5 }, 'var m = new «W117»Map();'],
    [{ undef: false }, "'use strict'; «W117»missing();"],
  ],
});

rule('unused names', {
  codes: ['W098'],
  options: { unused: true },
  passing: [
    'var a; a = 1;',
    'use(function (first, second) { return second; });',
    'export const a = 1; const b = 2; export { b };',
    'try {} catch (error) {}',
    [{ unused: 'vars' }, 'use(function (a) {});'],
    [{ exported: ['a'] }, 'var a;'],
  ],
  failing: [
    'var «W098»a; function «W098»again() { again(); }',
    "import «W098»a, { b as «W098»c } from 'a';",
    'export function f(a, «W098»b) { return a; }',
    '«W098»/* global ghost */',
    [{ unused: 'strict' }, 'use(function («W098»first, second) { return second; });'],
  ],
});

rule('use before declaration', {
  codes: ['W003', 'E056'],
  passing: ['use(a); var a;', 'const f = () => f;', [{ latedef: 'nofunc' }, 'f(); function f() {}']],
  failing: [
    'use(a); let «E056»a;',
    'const a = «E056»a + 1;',
    'function f(a = b, «W003»b) {}',
    [{ latedef: true }, 'f(); function «W003»f() { return a; } let «W003»a;'],
  ],
});

rule('use outside the block', {
  codes: ['W038'],
  passing: [
    'function f() { var a; if (b) { var a; } return a; }',
    'function f() { for (var i = 0; ; ) {} return i; }',
    [{ funcscope: true }, 'function f() { if (b) { var a; } return a; }'],
  ],
  failing: [
    'function f() { if (b) { var a; } return «W038»a; }',
    'function f() { if (b) var a; return «W038»a; }',
  ],
});

rule('redeclaration', {
  codes: ['W002', 'W004', 'E011'],
  passing: ['var a; var a;', 'let a; { let a; }', [{ shadow: true }, 'function f(a) { var a; }']],
  failing: [
    'function f(a) { var «W004»a; }',
    'function f(«W004»a, a) {}',
    'var e; try {} catch (e«W002») {}',
    [{ shadow: 'outer' }, 'let a; { let «W004»a; }'],
    [{ module: true }, 'function f(«E011»a, a) {}'],
  ],
});

rule('shadowing', {
  codes: ['W123'],
  options: { shadow: 'outer' },
  passing: ['function f() { var a; } var a;', 'var a; function f(a) {}'],
  failing: ['var a; function f() { var «W123»a; }', 'function f(a) { return function («W123»a) {}; }'],
});

rule('reassignment', {
  codes: ['E013', 'W020', 'W021', 'W022'],
  passing: ['let a; a = 1;', [{ node: true }, 'exports = {};'], '/* global mine: true */ mine = 1;'],
  failing: [
    "const a = 1; «E013»a++; import b from 'b'; [«E013»b] = c;",
    '«W020»undefined = 1;',
    'class A {} «W021»A = 1;',
    'try {} catch (e) { «W022»e = 1; }',
  ],
});

rule('redefined globals', {
  codes: ['W079', 'W129'],
  passing: ['function f() { var Array; }', [{ node: true }, 'var Array;'], [{ esversion: 5 }, 'var Map;']],
  failing: ['var «W079»Array; let «W079»Map;', [{ esversion: 5, futurehostile: false }, 'var «W129»Map;']],
});

rule('loop variables', {
  codes: ['W088'],
  passing: ['var k; for (k in o) {}', 'for (o.k in o) {}'],
  failing: ['for («W088»k in o) {}', 'for ([«W088»a] of o) {}'],
});

rule('initial values', {
  codes: ['W080', 'W120'],
  passing: ['const a = undefined;', 'for (;;) { var a = undefined; }', 'function f(p) { var a = p = 1; }'],
  failing: ['let «W080»a = undefined;', 'var a = «W120»b = 1;'],
});

rule('var', {
  codes: ['W132'],
  options: { varstmt: true },
  passing: ['let a;'],
  failing: ['«W132»var a; for («W132»var b in c) {}'],
});

rule('empty patterns', {
  codes: ['W137'],
  passing: ['const { a = {} } = b;'],
  failing: ['const { a: «W137»{} } = b, «W137»[] = c;'],
});

rule('closures in loops', {
  codes: ['W083'],
  passing: [
    'const a = 1; for (;;) { use(() => a + Math.PI); }',
    'for (;;) { use(function (a) { return a; }); }',
    [{ loopfunc: true }, 'for (var i; ; ) { use(() => i); }'],
  ],
  failing: [
    'for (let i; ; ) { use(«W083»() => i); }',
    'var i; while (a) { use(function «W083»named() { return i; }); }',
  ],
});

rule('functions in blocks', {
  codes: ['W082'],
  passing: ['function f() { function g() {} }'],
  failing: ['if (a) { «W082»function f() {} }'],
});

rule('parameter order', {
  codes: ['W138'],
  passing: ['function f(a, b = 1) {}'],
  failing: ['function f(a = 1, «W138»b) {}'],
});

rule('generators', {
  codes: ['W124'],
  passing: ['function* f() { yield; }', [{ noyield: true }, 'function* f() {}']],
  failing: ['function* f() { function* g() { yield; } «W124»}'],
});

rule('return await', {
  codes: ['W146'],
  options: { noreturnawait: true },
  passing: ['async function f() { try { return await a; } catch (e) {} }'],
  failing: ['async function f() { return «W146»await a; }', 'x = async () => «W146»await a;'],
});

rule('arguments', {
  codes: ['W059', 'E008', 'W143'],
  passing: ['function f() { return arguments.callee; }', "function f() { 'use strict'; arguments[0] = 1; }"],
  failing: [
    [{ noarg: true }, 'function f() { return «W059»arguments.callee; }'],
    "function f() { 'use strict'; return arguments.callee«E008»; }",
    'function f() { arguments[0] «W143»= 1; }',
  ],
});

rule('new.target', {
  codes: ['W136'],
  passing: ['function F() { return () => new.target; }'],
  failing: ['x = new«W136».target;'],
});

rule('function size', {
  codes: ['W071', 'W072', 'W074'],
  options: { maxparams: 1, maxstatements: 2, maxcomplexity: 2 },
  passing: ['function f({ a, b }) { if (a) { b(); } }'],
  failing: [
    'function f«W072»(a, b) {}',
    'function f«W071»() { a(); if (b) { c(); } }',
    'x = («W074»a) => (a || b ? c : d);',
  ],
});

rule('block depth', {
  codes: ['W073'],
  options: { maxdepth: 1 },
  passing: ['function f() { if (a) {} else if (b) {} }'],
  failing: [
    'function f() { if (a) { while (b) «W073»{ if (c) {} } } }',
    'function f() { if (a) if (b) «W073»c(); }',
  ],
});

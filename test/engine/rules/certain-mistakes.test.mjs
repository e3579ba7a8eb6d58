import { examples } from '../support/examples.mjs';

examples('arity', {
  codes: ['W201'],
  options: { arity: true },
  passing: [
    'function f(a, b = 1) {} f(1); f(1, 2);',
    'function f(a, ...rest) {} f(1, 2, 3);',
    'function f(a, b) {} f(...pair);',
    'function f() { return () => arguments; } f(1);',
    'let f = (a) => a; f = other; f();',
    'function f(a) {} function f() {} f();',
    'function f(a) {} eval(code); f();',
    'function g(f) { f(1, 2); }',
    [{ arity: false }, 'function f(a) {} f();'],
  ],
  failing: [
    'function f(a, b) {} «W201»f(1); «W201»f(1, 2, 3);',
    'const f = (a) => a; «W201»f(1, 2, ...more);',
    'function F(a) { function g() { return arguments; } } new «W201»F();',
  ],
});

const inFunction = (code) => `function run() { ${code} }`;

examples('undefkey', {
  codes: ['W202'],
  options: { undefkey: true },
  passing: [
    'const o = { a: 1 }; use(o.a, o.toString(), typeof o.b);',
    'const o = {}; use(o.b); o.b = 1;',
    'const o = {}; fill(o); use(o.b);',
    'const o = {}; o[key] = 1; use(o.b);',
    'const o = { ...base }; use(o.b);',
    'const o = { __proto__: base }; use(o.b);',
    'const o = { init() { this.b = 1; } }; o.init(); use(o.b);',
    'const o = { init }; o.init(); use(o.b);',
    'let o = {}; o = other; use(o.b);',
    'const o = {}; const { b = 1 } = o; return o;',
    'const o = {}; [o.b] = pair; use(o.b);',
  ]
    .map(inFunction)
    .concat('export const o = {}; use(o.b);', 'const o = {}; export { o }; use(o.b);'),
  failing: [
    'const o = { width: 1 }; use(o.«W202»widht);',
    "var o = { a() { return 1; } }; o.a(); o.«W202»b(); use(o[«W202»'c']);",
    'const o = { a: 1 }; const { «W202»b } = o;',
  ]
    .map(inFunction)
    .concat('var o = { a: 1 }; use(o.«W202»b);'),
});

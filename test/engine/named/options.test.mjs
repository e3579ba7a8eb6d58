// The checks that JSHint has too. Their options are ESLint's, and so are their findings once `rules` names them.
import test from 'ava';
import { lintText } from 'hintkit';
import { rule } from '../support/named-rules.mjs';

rule('no-unused-vars', {
  passing: [
    'export default (a, b) => b;',
    'let a = 0; while (b) a = a + 1;',
    'let a; a = later(() => a);',
    'export const a = () => { for (const key in b) return true; };',
    'use({ set a(value) {} }, function b() {}, class C {});',
    [{ args: 'none', caughtErrors: 'none' }, 'use((a) => { try {} catch (b) {} });'],
    [
      { varsIgnorePattern: '^v', argsIgnorePattern: '^a', caughtErrorsIgnorePattern: '^c' },
      'let v; use((a) => { try {} catch (c) {} });',
    ],
    [{ ignoreRestSiblings: true, destructuredArrayIgnorePattern: '^_' }, 'const { a, ...b } = c, [_d] = b;'],
    [
      { ignoreClassWithStaticInitBlock: true, ignoreUsingDeclarations: true },
      'class A { static {} } using b = c;',
    ],
  ],
  failing: [
    "import «W098»a from 'a'; use((«W098»_b) => {}); try {} catch («W098»c) {}",
    'let a = 1;\n«W098»a = a + 1;',
    'function «W098»a() { a(); } const { «W098»b, ...c } = d; use(c);',
    'use((«W098»a = 1, { «W098»b }, c) => c);',
    [{ args: 'all' }, 'use((«W098»a, b) => b);'],
    [{ argsIgnorePattern: '^_', reportUsedIgnorePattern: true }, 'use((«W516»_a) => _a);'],
  ],
});

rule('no-unused-vars', {
  filename: 'a.jsx',
  passing: [
    "import React, { Box } from 'react'; export default <Box />;",
    "/** @jsx make */ import { make } from 'a'; export default <a />;",
  ],
  failing: [
    "import { «W098»Fragment } from 'react'; export default <a />;",
    ['local', 'var a; function b() { var «W098»c; }'],
  ],
});

rule('no-unused-imports', {
  passing: [
    "import a from 'a'; let b; a();",
    "import { A } from 'a'; /** @type {A} */ let b;",
    [{ varsIgnorePattern: '^_' }, "import _a from 'a';"],
  ],
  failing: ["import «W515»a, { b as «W515»c } from 'a';"],
});

rule('eqeqeq', {
  passing: [
    'a === b;',
    ['smart', "a == null; typeof a != b; 1 == 2; 'a' == `b`;"],
    ['allow-null', 'null != a;'],
    ['always', { null: 'ignore' }, 'a == null; a === null;'],
  ],
  failing: [
    'a «W116»== null; a «W116»!= NaN;',
    ['smart', "1 «W116»== '1';"],
    ['always', { null: 'never' }, 'a «W116»=== null; a == null;'],
  ],
});

rule('curly', {
  passing: [
    'if (a) {} else if (b) {}',
    ['multi', 'if (a) b(); if (a) { let b; } if (a) { if (b) c(); } else d();'],
    ['multi-line', 'if (a) b(); if (a) { b(); }'],
    ['multi-or-nest', 'if (a)\n b(); if (a) { b(\n); } if (a) { /* why */ b(); }'],
  ],
  failing: [
    'if (a) «W116»b(); else «W116»switch (c) {}',
    ['multi', 'while (a) «W517»{ b(); }'],
    ['multi-line', 'if (a)\n«W116»b(); if (a) «W116»b(\n);'],
    ['multi', 'consistent', 'if (a) «W116»b(); else { c(); d(); }'],
  ],
});

rule('no-shadow', {
  passing: [
    '(a) => a; let a;',
    'const a = b || function a() {};',
    [{ allow: ['a'] }, 'let a; (a) => a;'],
    [{ hoist: 'never' }, '(a) => a; function a() {}'],
    [{ ignoreOnInitialization: true }, 'const a = b.find((a) => a);'],
  ],
  failing: [
    'let a; function b(«W123»a) { { let «W123»b; } }',
    '(«W123»a) => a; function a() {}',
    [{ hoist: 'all' }, '(«W123»a) => a; let a;'],
    [{ builtinGlobals: true }, '(«W123»Object) => 1;'],
    [{ ignoreOnInitialization: true }, 'const a = («W123»a) => a;'],
  ],
});

rule('no-use-before-define', {
  passing: [
    'const a = () => a;',
    ['nofunc', 'a(); function a() {}'],
    [{ variables: false, classes: false }, '() => [a, B]; let a; class B {}'],
    [{ allowNamedExports: true }, 'export { a }; let a;'],
  ],
  failing: [
    '«W003»a();\n«W003»a();\nfunction a() {}',
    '() => «W003»a;\nlet a = «E056»a;',
    'export { «W003»a };\nlet a;',
    [{ variables: false }, '«E056»a; «W003»b;\nlet a; var b;'],
  ],
});

rule('no-empty', {
  passing: ['if (a) { /* none */ } if (a) { ; }', [{ allowEmptyCatch: true }, 'try { a(); } catch {}']],
  failing: ['try «W407»{} catch «W407»{}'],
});

rule('camelcase', {
  passing: [
    'let _a_, A_B, { c_d: e } = f.g_h; i_j(k_l);',
    [{ properties: 'never' }, 'a.b_c = { d_e: 1 };'],
    [{ ignoreDestructuring: true, ignoreImports: true }, "import { a_b } from 'a'; let { c_d } = e;"],
    [{ allow: ['^UNSAFE_', 'a_b'] }, 'let UNSAFE_a, a_b;'],
  ],
  failing: [
    'let «W106»a_b; «W106»a_b.c; d.«W106»e_f = { «W106»g_h: 1 };',
    "import { «W106»a_b } from 'a'; export { c as «W106»c_d } from 'c';",
    [{ ignoreDestructuring: true }, 'let { a: «W106»a_b } = c;'],
  ],
});

test("a config for JSHint keeps JSHint's findings, also where it sets a level by code", (t) => {
  const source = 'function a(b) { try { a.c_d(); } catch (error) {} return b == NaN; }';
  const codesUnder = (rules) =>
    lintText(source, { options: { camelcase: true, eqeqeq: true, unused: true, rules } }).findings.map(
      ({ code, args }) => `${code} ${args[0]}`,
    );
  const jshints = ['W106 c_d', 'W019 undefined', 'W098 a'];
  t.deepEqual(codesUnder({}), jshints);
  t.deepEqual(codesUnder({ W098: 'warn', W106: 'warn' }), jshints);
  t.deepEqual(codesUnder({ camelcase: 1, eqeqeq: 1, 'no-unused-vars': 1 }).sort(), [
    'W019 undefined',
    'W098 a',
    'W098 error',
    'W116 ===',
  ]);
});

rule('no-eval', {
  passing: [
    'a.eval(b);',
    'const window = a; window.eval(b);',
    [{ allowIndirect: true }, '(0, eval)(a); eval?.(a);'],
  ],
  failing: [
    '«W061»eval(a);',
    '(0, «W061»eval)(a);',
    'globalThis.«W061»eval(a);',
    [{ allowIndirect: true }, '«W061»eval(a);'],
  ],
});

rule('no-new-func', {
  passing: ['a instanceof Function;', 'Function.toString();', 'function a(Function) { new Function(); }'],
  failing: ['«W054»new Function(a);', '«W061»Function(a);', '«W061»Function.call(null, a);'],
});

rule('default-param-last', {
  filename: 'a.ts',
  passing: ['function a(b, c = 1, d?: 1, ...e) {}'],
  failing: ['function a(\n«W138»b = 1,\nc) {}', 'class A { constructor(«W138»private b = 1, c) {} }'],
});

rule('dot-notation', {
  passing: ["a['b-c']; a[0]; a[b];", [{ allowPattern: '_' }, "a['b_c'];"]],
  failing: ["a[«W069»'class'];", 'a?.[«W069»`b`];'],
});

rule('no-script-url', {
  passing: ["a('see javascript:'); a`javascript:`;"],
  failing: ["a(«W107»'javascript:');", 'a(«W107»`JavaScript:b()`);'],
});

rule('no-caller', { passing: ['a.callee;'], failing: ['function a() { return «W059»arguments.callee; }'] });

rule('no-return-assign', {
  passing: ['a(() => (b = 1), () => c(b = 1), (b = c = 1) => b, () => { b = 1; });'],
  failing: ['a(«W093»() => b += 1);', ['always', 'function a() { «W093»return b && (c = 1); }']],
});

rule('no-undef-init', {
  passing: ['const a = undefined;', 'function a(undefined) { let b = undefined; }'],
  failing: ['for (;;) { var «W080»a = undefined; }'],
});

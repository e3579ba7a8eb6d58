import { rule } from '../support/named-rules.mjs';

rule('prefer-const', {
  passing: [
    'let a = 1; a++;',
    'let a;',
    'let a; if (b) a = 1;',
    'let a; use((a = 1));',
    'let a; later(() => { a = 1; });',
    'for (let a = 0, end = 9; a < end; a++);',
    'let a; [a, b.c] = d;',
    '(b) => { let a; [a, b] = c; };',
    [{ destructuring: 'all' }, 'let { a, b } = c; b++;'],
    [{ ignoreReadBeforeAssign: true }, 'let a; later(() => a); a = 1;'],
  ],
  failing: [
    'let «W506»a = 1, b = 2; b++;',
    'let a;\n«W506»a = 1;',
    'let «W506»a;\nlater(() => a);\na = 1;',
    'for (let «W506»a of b);',
    'let { «W506»a, b } = c; b++;',
    'export let «W506»a = 1;',
    [{ destructuring: 'all' }, 'let [«W506»a, «W506»b] = c;'],
  ],
});

const props = { props: true };

rule('no-param-reassign', {
  passing: [
    '(a) => { a.b = 1; };',
    'try {} catch (a) { a = 1; }',
    [props, '(a) => { b[a] = 1; use(a).b = 1; };'],
    [
      { ...props, ignorePropertyModificationsFor: ['a'], ignorePropertyModificationsForRegex: ['^re'] },
      '(a, req) => { a.b = req.c = 1; };',
    ],
  ],
  failing: [
    '(a, { b }) => { «W507»a++; [«W507»b] = c; };',
    [props, '(a) => { «W508»a.b.c = 1; delete «W508»a?.b; for («W508»a.b of c); };'],
  ],
});

rule('no-throw-literal', {
  passing: ['throw new Error();', 'throw a;', "throw a || 'b';", 'throw a ? b() : 1;', 'throw await a;'],
  failing: [
    "«W509»throw 'a';",
    '«W509»throw { a };',
    '«W509»throw undefined;',
    "«W509»throw a + '';",
    '«W509»throw a && 1;',
  ],
});

rule('array-callback-return', {
  passing: [
    'a.map((b) => b);',
    'a.some((b) => { if (b) return true; throw b; });',
    'a.map(async () => {});',
    'a.forEach((b) => b);',
    'a.from(b, () => {});',
    [{ allowImplicit: true }, 'a.map(() => { return; });'],
    [{ checkForEach: true, allowVoid: true }, 'a.forEach((b) => void b());'],
  ],
  failing: [
    'a.map((b) «W510»=> { use(b); });',
    'a?.filter(«W510»function (b) { if (b) return true; });',
    'Array.from(a, c || (() => { «W510»return; }));',
    [{ checkForEach: true }, 'a.forEach((b) «W511»=> b); a.forEach((b) => { «W511»return b; });'],
  ],
});

rule('no-template-curly-in-string', {
  passing: ['`${a}`;', "use('${}', '${a', '{a}');"],
  failing: ["use(«W512»'a ${b} c');"],
});

rule('no-await-in-loop', {
  passing: [
    'for (const a of await b);',
    'for (await a; ; );',
    'for await (const a of b) await a;',
    'while (a) use(async () => await b);',
  ],
  failing: [
    'while («W513»await a) «W513»await b;',
    'for (a in b) «W513»for await (c of d);',
    'for await (a of b) for (;;) «W513»await c;',
  ],
});

rule('no-duplicate-imports', {
  passing: [
    "import { a } from 'a'; import * as b from 'a';",
    "import { a } from 'a'; export { b } from 'a';",
    [{ includeExports: true }, "import { a } from 'a'; export * from 'a';"],
  ],
  failing: [
    "import a from 'a';\n«W514»import { b } from 'a';\n«W514»import 'a';",
    [{ includeExports: true }, "import { a } from 'a';\n«W514»export { b } from 'a';"],
  ],
});

rule('no-duplicate-imports', {
  filename: 'a.ts',
  passing: [
    "import type A from 'a'; import type { B } from 'a';",
    [{ allowSeparateTypeImports: true }, "import { a } from 'a'; import type { B } from 'a';"],
  ],
  failing: ["import { a } from 'a';\n«W514»import type { B } from 'a';"],
});

rule('consistent-return', {
  passing: [
    'function a() { if (b) return 1; throw b; }',
    'function Box() { if (b) return b; }',
    [{ treatUndefinedAsUnspecified: true }, '() => { if (a) return undefined; };'],
  ],
  failing: [
    'function «W561»a() { if (b) return 1; }',
    '() => { if (a) return; «W561»return 1; };',
    '({ «W561»a() { if (b) return 1; } });',
  ],
});

rule('no-empty-function', {
  passing: [
    'function a() { /* none */ }',
    [{ allow: ['arrowFunctions', 'getters'] }, 'use(() => {}, { get a() {} });'],
  ],
  failing: ['function a() «W562»{}', [{ allow: ['methods'] }, '({ a() {}, async b() «W562»{} });']],
});

rule('class-methods-use-this', {
  passing: [
    'class A { constructor() {} static a() {} b() { return () => this; } c() { super.c(); } }',
    [
      { exceptMethods: ['a', '#b'], enforceForClassFields: false },
      'class A { a() {} #b() {} c = () => {}; }',
    ],
  ],
  failing: ['class A { «W565»a() { return function () { this; }; } «W565»b = () => {}; }'],
});

rule('no-underscore-dangle', {
  passing: ['let _, { _a } = b; a.__proto__;', [{ allow: ['_id'], allowAfterThis: true }, 'a._id; this._b;']],
  failing: [
    'let «W566»_a; «W566»b.c_; «W566»function _d() {}',
    [{ allowFunctionParams: false, enforceInMethodNames: true }, 'class A { «W566»_a(«W566»_b) {} }'],
    [{ allowInArrayDestructuring: false }, 'let «W566»[_a] = b;'],
  ],
});

rule('global-require', {
  passing: ["const a = require('a').b;", "(require) => require('a');"],
  failing: ["if (a) «W560»require('a');", "() => «W560»require('a');"],
});

rule('prefer-rest-params', {
  passing: ['function a() { arguments.length; }'],
  failing: ['function a() { «W563»arguments[0]; }'],
});

rule('prefer-spread', {
  passing: ['a.apply(b, c);', 'a.b.apply(null, c);', 'a.apply(null, [1]);'],
  failing: ['«W564»a.apply(null, b);', '«W564»a.b.c.apply(a.b, d);'],
});

rule('no-nested-ternary', { passing: ['a ? use(b ? 1 : 2) : 3;'], failing: ['«W567»a ? 1 : b ? 2 : 3;'] });

rule('no-unneeded-ternary', {
  passing: ['a ? a : b;', 'a ? 1 : 0;'],
  failing: ['«W568»a ? false : true;', [{ defaultAssignment: false }, '«W568»a ? a : b;']],
});

rule('no-useless-concat', { passing: ["'a' + b + 'c';", "'a' +\n'b';"], failing: ["a + 'b' «W569»+ `c`;"] });

rule('no-self-compare', { passing: ['a === b;', 'a + a;'], failing: ['«W570»a.b < a . b;'] });

rule('no-continue', { passing: ['for (;;) break;'], failing: ['for (;;) «W571»continue;'] });

rule('no-else-return', {
  passing: ['() => { if (a) b(); else return; };', '() => { if (a) return; else if (b) c(); };'],
  failing: [
    '() => { if (a) return; else if (b) return; else «W572»c(); };',
    [{ allowElseIf: false }, '() => { if (a) return; else «W572»if (b) c(); };'],
  ],
});

rule('no-lonely-if', {
  passing: ['if (a); else { if (b); c(); }', 'if (a) if (b); else { if (c); } else;'],
  failing: ['if (a); else { «W573»if (b); }'],
});

import { rule as anyRule } from '../support/named-rules.mjs';

const rule = (name, tables) => anyRule(name, { filename: 'a.ts', ...tables });

rule('ban-ts-comment', {
  passing: [
    '// @ts-expect-error It has to be.\n// @ts-check\n// see @ts-ignore\n/* @ts-ignore\n*/',
    'a;\n// @ts-nocheck',
    [{ 'ts-ignore': { descriptionFormat: '^: TS\\d+' } }, '// @ts-ignore: TS2322'],
  ],
  failing: [
    '«W530»// @ts-nocheck\n«W530»// @ts-ignore\n«W530»/* @ts-expect-error */\na;',
    '«W530»// @ts-expect-error 👨‍👩‍👧',
    [{ 'ts-ignore': { descriptionFormat: '^: TS\\d+' } }, '«W530»// @ts-ignore It has to be.'],
    [{ minimumDescriptionLength: 10 }, '«W530»// @ts-expect-error Short.'],
  ],
});

rule('no-empty-object-type', {
  passing: [
    'interface A extends B, C {} type D = A & {};',
    [
      { allowInterfaces: 'with-single-extends', allowObjectTypes: 'always' },
      'interface A extends B {} let a: {};',
    ],
    [{ allowWithName: 'Props$' }, 'interface AProps {} type BProps = {};'],
  ],
  failing: ['interface «W531»A {} interface «W531»B extends A {} let a: «W531»{};'],
});

rule('no-explicit-any', {
  passing: [
    'let a: unknown;',
    [{ ignoreRestArgs: true }, '(...a: readonly any[]) => (...b: Array<any>) => 1;'],
  ],
  failing: ['(...a: «W532»any[]) => a as «W532»any;', [{ ignoreRestArgs: true }, '(a: «W532»any[]) => a;']],
});

rule('no-non-null-assertion', { passing: ['let a!: 1;'], failing: ['«W533»a!.b;'] });

rule('no-extra-non-null-assertion', {
  passing: ['a!.b; a?.[b!];'],
  failing: ['«W534»a!!; «W534»a!?.b; «W534»a!?.();'],
});

rule('no-namespace', {
  passing: [
    "declare module 'a' {} declare global {}",
    [{ allowDeclarations: true }, 'declare namespace A { namespace B {} }'],
  ],
  failing: ['«W535»namespace A.B {}', '«W535»declare namespace A {}'],
});

rule('no-namespace', {
  filename: 'a.d.ts',
  passing: ['declare namespace A {}'],
  failing: [[{ allowDefinitionFiles: false }, '«W535»declare namespace A {}']],
});

rule('prefer-namespace-keyword', {
  passing: ["namespace A {} declare module 'a' {}"],
  failing: ['«W536»declare module A {}'],
});

rule('no-require-imports', {
  passing: [
    "const require = make(); require('a');",
    [{ allow: ['\\.json$'], allowAsImport: true }, "require('a.json'); import a = require('a');"],
  ],
  failing: ["«W537»require(a); import b = «W537»require('b');"],
});

rule('no-this-alias', {
  passing: ['const { a } = this; b.c = this;', [{ allowedNames: ['self'] }, 'const self = this;']],
  failing: [
    'const «W538»a = this; «W538»b = this;',
    [{ allowDestructuring: false }, 'const «W538»{ a } = this;'],
  ],
});

rule('no-unnecessary-type-constraint', {
  passing: ['type A<T extends {}> = T;'],
  failing: ['type A<«W539»T extends any, «W539»U extends unknown> = T;'],
});

rule('no-unsafe-function-type', {
  passing: ['class A extends Function {}', 'type Function = 1; let a: Function;'],
  failing: ['let a: «W540»Function; interface B extends «W540»Function {}'],
});

rule('prefer-as-const', {
  passing: ["let a = 'a' as const, b: string = 'b', c = 1 as 2;"],
  failing: ["let a = 'a' as «W541»'a', b: «W541»1 = 1; class C { d: «W541»true = true; }"],
});

rule('triple-slash-reference', {
  passing: ['/// <reference types="a" />\n/// <reference lib="b" />', 'a;\n/// <reference path="a" />'],
  failing: [
    '«W542»/// <reference path="a" />\n«W542»/// <reference types="b" />\nimport "b";',
    [{ lib: 'never' }, '«W542»/// <reference lib="b" />'],
  ],
});

rule('consistent-type-imports', {
  passing: [
    "import type A from 'a'; import { type B, c } from 'b'; let d: A | B = c;",
    "import { unused } from 'a';",
    "import { A, B } from 'a'; export { A }; declare class C extends B {}",
    "import A from 'a' with { type: 'json' }; let a: typeof A;",
    [{ disallowTypeAnnotations: false }, "let a: import('a').A;"],
  ],
  failing: [
    "«W543»import * as A from 'a'; let a: A.B | typeof A;",
    "import {\n  b,\n  «W543»A,\n} from 'a'; b as A;",
    "«W543»import { A } from 'a'; export type { A };",
    "let a: «W545»import('a').A;",
    [{ prefer: 'no-type-imports' }, "«W544»import type A from 'a'; import { «W544»type B } from 'b';"],
  ],
});

rule('consistent-type-imports', {
  filename: 'a.tsx',
  passing: [
    "import React from 'react'; export const A: React.FC = () => <a />;",
    "import { Store } from 'a'; @Service() export class A { constructor(store: Store) {} }",
  ],
  failing: ["«W543»import React from 'react'; export let A: React.FC;"],
});

rule('no-unused-vars', {
  passing: [
    "import { a } from 'a'; export type A = typeof a;",
    'export class A { constructor(private a: 1) {} b(c: 1): void; b() {} }',
    'export type A<T> = { [K in keyof T]: (a: 1) => 1 }; export enum B { c }',
    "declare module 'a' { const b: 1; } declare global { var c: 1; }",
  ],
  failing: [
    'type «W098»A = A[]; interface «W098»B { b: B } enum «W098»C {} declare const «W098»d: 1;',
    'const «W098»a = 1; export type A<«W098»T> = typeof a;',
    'declare namespace A { const «W098»b: 1; export {}; } export type { A };',
  ],
});

rule('no-shadow', {
  passing: [
    'type A = 1; (A) => A;',
    "import type { a } from 'a'; (a) => a;",
    'let a; type A = (a: 1) => 1;',
    'class A<T> { static b<T>() {} }',
    'let a; declare global { let a; }',
  ],
  failing: [
    'function a<T>() { function b<«W123»T>() {} }',
    'function a<«W123»T>() {} type T = 1;',
    [{ ignoreTypeValueShadow: false }, 'type A = 1; («W123»A) => A;'],
    [{ ignoreFunctionTypeParameterNameValueShadow: false }, 'let a; type A = («W123»a: 1) => 1;'],
  ],
});

rule('no-use-before-define', {
  passing: ['let a: A; type A = 1;', '@use(A) class A {}', [{ enums: false }, '() => A.b; enum A { b }']],
  failing: [
    '() => «W003»A.b; enum A { b }',
    [{ ignoreTypeReferences: false }, 'let a: «W003»A; type A = 1;'],
  ],
});

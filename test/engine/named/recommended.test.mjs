// The options of ESLint's recommended rules, and where those find other things than JSHint does.
import { rule } from '../support/named-rules.mjs';

rule('getter-return', {
  passing: [[{ allowImplicit: true }, '({ get a() { return; } });']],
  failing: ['({ get a() { «W303»return; } });'],
});

rule('no-cond-assign', {
  passing: ['if ((a = b)); switch (a = b) {}', ['always', 'if (use(() => (a = b)));']],
  failing: [['always', 'while (c && («W084»a = b)); («W084»a = 1) ? 1 : 2;']],
});

rule('no-constant-condition', {
  passing: ['while (true);', [{ checkLoops: false }, 'while (1);']],
  failing: ['if («W313»a = 1);', [{ checkLoops: 'all' }, 'while («W400»true);']],
});

rule('no-empty-pattern', {
  passing: [[{ allowObjectPatternsAsParameters: true }, '({}) => 1;']],
  failing: [[{ allowObjectPatternsAsParameters: true }, '(«W137»[]) => 1;']],
});

rule('no-extra-boolean-cast', {
  passing: ['if (!!a && b);', [{ enforceForLogicalOperands: true }, 'if (a ? !!b : c);']],
  failing: [
    [{ enforceForLogicalOperands: true }, 'if («W409»!!a && b);'],
    [{ enforceForInnerExpressions: true }, 'if (a ? «W409»!!b : c ?? «W409»!!d);'],
  ],
});

rule('no-fallthrough', {
  passing: [
    'switch (a) { case 1:\ncase 2: b(); // falls through\ndefault: }',
    [
      { allowEmptyCase: true, commentPattern: 'no break' },
      'switch (a) { case 1:\n\ncase 2: b(); /* no break */ default: }',
    ],
  ],
  failing: ['switch (a) { case 1:\n\n«W086»case 2: b();\n«W086»default: }'],
});

rule('no-global-assign', {
  passing: [[{ exceptions: ['Object'] }, 'Object = 1;']],
  failing: ['«W020»Object = 1;'],
});

rule('no-inner-declarations', {
  passing: ['export function a() { function b() {} if (c) { function d() {} } }'],
  failing: [
    ['functions', { blockScopedFunctions: 'disallow' }, 'if (a) { «W082»function b() {} } export {};'],
  ],
});

rule('no-invalid-regexp', {
  passing: [[{ allowConstructorFlags: ['x'] }, "RegExp('a', 'x');"]],
  failing: ["«W332»RegExp('a', 'x');"],
});

rule('no-irregular-whitespace', {
  passing: [
    "'\u00a0';",
    [{ skipComments: true, skipRegExps: true, skipTemplates: true }, '/\u00a0/; `\u00a0`; // \u00a0'],
  ],
  failing: ['// «W417»\u00a0', [{ skipStrings: false }, "'«W417»\u00a0';"]],
});

rule('no-misleading-character-class', {
  passing: [[{ allowEscape: true }, '/[e\\u0301]/;']],
  failing: [[{ allowEscape: true }, '/[«W334»👍]/;']],
});

rule('no-self-assign', {
  passing: [[{ props: false }, 'a.b = a.b;']],
  failing: [[{ props: false }, 'a = «W337»a;']],
});

rule('no-shadow-restricted-names', {
  passing: [[{ reportGlobalThis: false }, 'let globalThis;']],
  failing: ['let «W401»globalThis;'],
});

rule('no-undef', {
  passing: ['typeof a;'],
  failing: ['for («W117»a in {});', [{ typeof: true }, 'typeof «W117»a;']],
});

rule('no-unsafe-negation', {
  passing: ['!a === b; (!a) in b; !a < b;'],
  failing: ['«W018»!a in b;', [{ enforceForOrderingRelations: true }, '«W018»!a < b;']],
});

rule('no-unsafe-optional-chaining', {
  passing: ['a?.b + 1;'],
  failing: [[{ disallowArithmeticOperators: true }, '«W338»a?.b + 1; c *= «W338»a?.b; a?.b < 1;']],
});

rule('no-unused-expressions', {
  passing: [
    [{ allowShortCircuit: true, allowTernary: true, allowTaggedTemplates: true }, 'a && (b ? c() : d``);'],
  ],
  failing: ['«W030»a &&\nb();', '«W030»a``; «W030»a(), b();', [{ allowTernary: true }, '«W030»a ? b() : c;']],
});

rule('no-useless-escape', {
  passing: [[{ allowRegexCharacters: [':'] }, '/\\:/;']],
  failing: [[{ allowRegexCharacters: [':'] }, "'«W414»\\:';"]],
});

rule('preserve-caught-error', {
  passing: ['try {} catch { throw new Error(); }'],
  failing: [[{ requireCatchParameter: true }, 'try {} catch { «W413»throw new Error(); }']],
});

rule('require-yield', { passing: ['function* a() {}'], failing: ['«W124»function* a() {\n  b();\n}'] });

rule('use-isnan', {
  passing: ['a.indexOf(NaN);', [{ enforceForSwitchCase: false }, 'switch (NaN) {}']],
  failing: [[{ enforceForIndexOf: true }, '«W317»a.indexOf(NaN);']],
});

rule('valid-typeof', {
  passing: ['typeof a === b;', [{ requireStringLiterals: true }, 'typeof a === typeof b;']],
  failing: [[{ requireStringLiterals: true }, 'typeof a === «W318»b;']],
});

rule('no-array-constructor', {
  passing: ['new Array(9);'],
  failing: ['«W009»Array(1, 2); «W009»new Array();'],
});

rule('no-bitwise', {
  passing: [[{ allow: ['~'], int32Hint: true }, '~a | 0;']],
  failing: [[{ int32Hint: true }, 'a «W016»| 1;']],
});

rule('no-plusplus', {
  passing: [[{ allowForLoopAfterthoughts: true }, 'for (;; a++, b--);']],
  failing: [[{ allowForLoopAfterthoughts: true }, 'for (a«W016»++;;);']],
});

rule('no-unreachable', {
  passing: ['function a(b) { try { return b(); } catch { b(); } b(); }'],
  failing: ['function a(b) { try { return 1; } «W027»catch { b(); } }'],
});

import { check, LENIENT, SUSPECT } from '../support/checks.mjs';

check('tests that never change', 'W313 W314 W315 W084 W018', [
  'while (true) a(); while (1) a(); do a(); while (false);',
  'function* f() { while ("a") yield 1; }',
  'if (a || {}) b(); if (`${a}`) b(); x = a ?? b ?? c; x = (a || 1) ?? c;',
  'function f(undefined, Boolean) { if (undefined || Boolean()) g(); }',
  'if («W313»a === 1 || "b") c(); x = «W313»typeof a ? b : c; while («W313»[]) a();',
  'x = «W314»a + b ?? c; x = «W314»{} || a; x = «W314»a || 1 || b;',
  'x = a === «W315»[]; x = «W315»!a == null; x = «W315»a + b === true; x = a === new Box();',
  'if (a «W084»= 1) b();',
  'if («W314»false && a) b();',
  [
    LENIENT,
    'if (false /* dev */) a(); if (0 && a) b(); x = true ? a : b; x = "a" || "b"; x = typeof /./ < "a" || b;',
  ],
  [LENIENT, 'if («W313»true) a(); if («W313»a || true) b(); x = «W314»"a" || b;'],
  [SUSPECT, 'if («W313»«W314»false && a) b();'],
]);

check('comparisons with special values', 'W316 W317 W318 W315 W019 W122', [
  'x = Object.is(a, -0) || a === 0 || typeof a === `string` || typeof a === b || typeof a === "unknown";',
  'function f(Number) { return a === Number.NaN; }',
  'x = «W316»a === -0;',
  'x = «W317»a === Number.NaN; x = a «W019»=== NaN; switch (a) { «W317»case NaN: }',
  'x = typeof a === «W318»undefined; x = typeof a === «W318»`strnig`; x = typeof a «W122»=== "strnig";',
  [SUSPECT, 'x = typeof a === «W318»"unknown";'],
]);

check('an assignment before ?', 'W319 W313', [
  'x = ((a = b)) ? 1 : 2;',
  [{ boss: true }, 'x = (a = b) ? 1 : 2;'],
  [LENIENT, 'x = (a = b.exec(c)) ? 1 : 2;'],
  [LENIENT, 'x = («W319»a = 1) ? 1 : 2;'],
]);

check('comparisons that cannot mean what they say', 'W320 W321 W322 W323', [
  'x = a < b === c; x = (a === b) === c; x = a >= 5 && a <= 5; x = a < 1 || a > 5;',
  'x = a() > 5 && a() < 1; x = a() && a(); x = a[i++] < a[i++]; x = a !== a;',
  'x = a.charAt(0) === "\\n"; x = a.charAt(9) === "";',
  'x = «W320»a < b < c < d; x = «W320»a == b == c;',
  'x = «W321»a < -1 && b && 5 < a; x = «W321»a > 5 && a <= 5; x = «W321»a > 1 && a > 5;',
  'x = «W322»a.b < a.b; x = «W322»a > 1 && a > 1; x = «W322»a || !a;',
  'x = «W323»a?.charAt(0) === "/n";',
]);

check('loops that run the wrong way', 'W308', [
  'for (i = 9; i > 0; i += -1); for (i = 0; i < 9; i -= step); for (i = 0; i < 9; j--);',
  '«W308»for (i = 0; 9 > i; i--, j++);',
  'const step = -1; «W308»for (i = 0; i < 9; i += step);',
]);

check('branches that an earlier one covers', 'W309 W310', [
  'if (a && b) f(); else if (a) g(); else if (b || c) h();',
  'switch (a) { case /a b/: case /ab/: case `a b`: case `ab`: }',
  'switch (a) { case b.c: «W309»case b /* again */ . c: }',
  'if (a && b) f(); else if (a && c) g(); else if («W310»b && d && a) h();',
  'if (a.x === 1) f(); else if (b.x === 1) g(); else if («W310»a.x  ===  1) h();',
  'if (a || b) f(); else if («W310»b && c) g(); else if («W310»c && (b || a)) h();',
]);

check('jumps out of finally', 'W311', [
  [LENIENT, 'try { a(); } finally { if (failed) throw error; }'],
  [LENIENT, 'try { a(); } finally { if (failed) «W311»throw new Error(); }'],
  'try { a(); } finally { b: for (;;) { if (c) continue b; break; } run(() => { return 1; }); }',
  'function f() { for (;;) try { a(); } finally { switch (b) { case 1: «W311»continue; } «W311»return; } }',
]);

check(
  'dead code without modern',
  'W312 W027',
  [
    'function f() { if (a) return; b(); }',
    'function f() { if (a) return; else throw a; «W312»b(); }',
    'function f() { return; «W027»b(); }',
  ],
  { options: { modern: false } },
);

check('a needless break', 'W027', [
  [LENIENT, 'function f() { switch (a) { case 1: return; break; case 2: { throw a; break; } } }'],
  'function f() { switch (a) { case 1: return; «W027»break; } }',
]);

const NESTED =
  'function f() { switch (a) { case 1: switch (b) { case 1: return; case 2: throw b; } case 2: c(); } }';

check(
  'running on where it does no harm',
  'W086',
  [
    [LENIENT, 'switch (a) { case 1: b(); default: break; }'],
    [LENIENT, NESTED],
    'switch (a) { case 1: b();\ncase 2: // eslint-disable-line no-fallthrough\n}',
    NESTED.replace('} case', '«W086»} case'),
  ],
  { filename: 'a.ts' },
);

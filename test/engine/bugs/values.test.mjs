import { check, LENIENT, SUSPECT } from '../support/checks.mjs';

check('what cannot be called', 'W324 W325 W053 W063 W064', [
  'function f(JSON) { return new JSON(); } x = Math.max(1) + BigInt(1);',
  '«W324»JSON(a); «W324»new globalThis.Intl(); const r = Reflect; «W324»r?.();',
  [{ modern: false }, 'x = new «W325»BigInt(1);'],
]);

check('promises', 'W326 W327', [
  'new Promise((done) => run(async () => done())); function f(Promise) { new Promise(async () => {}); }',
  'async function f() { await Promise.all([a, b(async () => await c)]); }',
  [LENIENT, 'async function f() { await Promise.all([a, b(await c), ...(await d)]); }'],
  'new Promise(«W326»async (done) => done(await a));',
  'async function f() { await Promise.race([«W327»await a, b]); }',
]);

check('a missing throw', 'W328 W031', [
  'throw new Error("a");',
  'x = () => new Error("a");',
  'if (a) «W328»new TypeError("a");',
  [{ nonew: true }, '«W328»new Error("a");'],
]);

check('a listener that was never added', 'W329', [
  'a.removeEventListener("b", c); a.removeEventListener("b", c()); a.addEventListener("b", () => {});',
  'a?.removeEventListener("b", «W329»() => {}); a.removeEventListener("b", «W329»c.bind(this));',
]);

check('numbers that lose digits', 'W336', [
  'x = [9007199254740992, 0.1, 1e21, 5e-324, 0, 0.0, 0x1fffffffffffff, 9007199254740993n, 1e999];',
  [LENIENT, 'x = [406.20432662000000, 1.0000000000000001, «W336»9007199254740993];'],
  'x = [«W336»9007199254740993, «W336»0x20_0000_0000_0001, «W336»1.0000000000000001, «W336»1e-400];',
]);

check('assignments to oneself', 'W337', [
  'a += a; a[b()] = a[b()]; [a, b] = [b, a]; ({ a } = { a, ...b }); [a, b] = [...c, b];',
  [LENIENT, 'a = /** @type {number} */ (a);'],
  [LENIENT, 'input.value = input.value; canvas.width = canvas.width; box.size = «W337»box.size;'],
  [LENIENT, 'function Box(width) { this.width = «W337»this.width; }'],
  'input.value = «W337»input.value;',
  'a.b = «W337»a?.b;',
  'a = «W337»a; a.b ||= «W337»a["b"]; [a, { b }] = [«W337»a, { «W337»b }];',
]);

check('optional chains whose undefined throws', 'W338', [
  'x = [(a?.b ?? c).d, (a?.b)?.c, { ...a?.b }, a?.b in c];',
  [LENIENT, '/** @type {Box} */ (a?.b).open();'],
  'x = [(«W338»a?.b).c, (c ? «W338»a?.b : d)(), ...«W338»a?.b]; ({ c } = «W338»a?.b);',
  'function* f() { yield* «W338»a?.b; for (c of «W338»a?.b); }',
]);

check(
  'lines that run together',
  'W339 W014 W067',
  [
    [LENIENT, 'a = b\n  [c]\na = b\n«W339»[c]'],
    'a = b\n()\na = b\n?.[c]\na = b\n/ c / d',
    'a = b()\n«W339»[c]\na = {}\n«W339»(c)\na = b\n«W339»`c`\na = b\n«W339»/c/g.test(d)',
  ],
  { options: { asi: true } },
);

check('variables that never get a value', 'W340', [
  'let a; let b; b = 1; f(b); for (const c of d) f(c); function g(e) { var e; f(e); }',
  '/* exported a */ var a; f(a);',
  [LENIENT, 'var a; f(a);'],
  'let «W340»a; f(() => a);',
]);

check('changes to a namespace', 'W341', [
  'import * as a from "a"; a.b.c = 1; Object.assign({}, a);',
  'import * as a from "a"; «W341»a.b = 1; «W341»delete a.b; «W341»Object.assign(a, b);',
]);

check('names with a fixed meaning', 'W342 W401 W079', [
  '(function (undefined) { var globalThis = a; })();',
  'function f() { var undefined; } function g() { var undefined = void 0; }',
  'var «W342»NaN = 1; function f({ «W342»undefined }) {}',
  [SUSPECT, '(function («W401»undefined) {})();'],
]);

check('a declaration that leaks into another case', 'W351 W404', [
  'switch (a) { case 1: const b = 1; f(b); break; case 2: f(); }',
  [SUSPECT, 'switch (a) { case 1: «W351»const b = 1; break; case 2: «W404»let c = b; }'],
]);

check('a missing g flag', 'W330 W331', [
  'a.replaceAll(/b/g, c); a.replaceAll(new RegExp(b), c); a.matchAll(new RegExp(/b/g)); a.matchAll("b");',
  'const b = /b/i; a.«W330»replaceAll(b, c); a.«W331»matchAll(new RegExp(`${b}`));',
]);

check('patterns that throw or cannot match', 'W332 W333 W335', [
  'x = [new RegExp("a/b"), new RegExp("{", a), new RegExp("(?i:a)"), /[^]/, /\\[]/, /(a)\\1/, /(?<=\\1(a))/];',
  'function f(RegExp) { return new RegExp("("); }',
  'x = [«W332»new RegExp("("), «W332»RegExp(a, "gg"), «W332»new RegExp("\\\\-", "u")];',
  'x = [«W333»/a[]/, «W335»/\\1(a)/, «W335»/(a)|\\1/, «W335»/(?!(a))\\1/, «W335»new RegExp("(a" + "\\\\1)")];',
]);

check('classes that split a character', 'W334', [
  'x = [/[👍]/u, /👍🏽/, /[\\q{👍🏽}]/v, new RegExp(/[👍]/, "u"), new RegExp("[👍]", a)];',
  [LENIENT, 'x = /[\\u0483-\\u0489\\u05be\\u05bf\\u0610-\\u061a]/;'],
  'x = [/[«W334»👍]/, /[«W334»e\\u0301]/, /[«W334»🇯🇵]/u, /[«W334»👨‍👩‍👦]/u, new RegExp("\\\\b[«W334»👍]")];',
]);

check('a backslash that a string keeps from a pattern', 'W352 W414 W332', [
  'x = new RegExp("«W352»\\(");',
  'x = [new RegExp("\\\\d"), new RegExp("[\\.]\\-"), new RegExp(String.raw`\\d`), "\\d"];',
  'const digits = "«W352»\\d+"; x = new RegExp("^" + digits + `«W352»\\.${a}`);',
  [SUSPECT, 'x = new RegExp("«W352»\\d«W414»\\-");'],
]);

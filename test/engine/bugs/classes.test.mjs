import { check, SUSPECT } from '../support/checks.mjs';

const derived = (body, mark = '') => `class A extends B { ${mark}constructor(a) { ${body} } }`;

check('super() runs once, and before this', 'W300 W301 W302', [
  derived('super(); this.a = a;'),
  derived('if (a) super(1); else super(2); this.a = a;'),
  derived('if (a) throw a; super(() => this);'),
  derived('if (a) return a; super();'),
  derived('try { super(); } finally { log(); } this.a = a;'),
  derived('class C { b = this; } super();'),
  derived('', '«W300»'),
  derived('a && super();', '«W300»'),
  derived('a?.b(super());', '«W300»'),
  derived('try { super(); } catch {}', '«W300»'),
  derived('super(); «W301»super();'),
  derived('do «W301»super(); while (a);'),
  derived('super(«W302»this.a);'),
  'class A extends B { constructor(a = «W302»this.a) { super(); } }',
  'class A extends null { constructor() { «W301»super(); } }',
  derived('«W302»this.a = a; super(«W302»super.b);'),
  derived('this.a = a;', '«W300»'),
  [SUSPECT, derived('«W302»this.a = a;', '«W300»')],
]);

check('getters return a value, and setters none', 'W303 W304', [
  'x = { get a() { if (b) return 1; throw b; }, set a(v) { if (!v) return; } };',
  'x = { get a() { try { return 1; } catch {} } };',
  'x = { get() {}, set(v) { return v; } };',
  'function f(Object) { Object.defineProperty(a, "b", { get() {} }); }',
  'x = { «W303»get a() { if (b) return 1; }, get b() { «W303»return; } };',
  'class A { «W303»get a() { run(() => { return 1; }); } set a(v) { «W304»return v; } }',
  'Object.defineProperty(a, "b", { «W303»get() {}, set: (v) => «W304»v });',
  'Object.create(a, { b: { «W303»get() {} } });',
]);

check('private members are read', 'W305', [
  'class A { #a; #b() {} set #c(v) {} m(o) { this.#b(); this.#c = 1; return #a in o; } }',
  'class A { #a; m() { return this.#a++; } }',
  'class A { «W305»#a; m(o) { this.#a = 1; this.#a++; [this.#a] = o; } }',
  'class A { «W305»#a; m() { return class { #a; n() { return this.#a; } }; } }',
]);

check('members that W075 does not compare', 'W306 W307', [
  'class A { a() {} a() {} static b = 1; b() {} get ["c"]() { return 1; } set c(v) {} }',
  'class A { save = this.save.bind(this); save() {} }',
  'class A { a = 1; «W306»a() {} }',
  'x = { a: 1, [«W307»"a"]: 2, [a]: 3 };',
]);

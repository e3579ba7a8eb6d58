import { examples, sharedExamples as rule } from '../support/examples.mjs';

rule('equality', {
  codes: ['W116'],
  options: { eqeqeq: true },
  passing: ['x = a === b;', [{ eqnull: true }, 'x = a != null;']],
  failing: ['x = a ==«W116» b;', 'x = (a) !=«W116» null;'],
});

rule('comparisons', {
  codes: ['W019', 'W122'],
  passing: ["x = typeof a === 'symbol';", [{ notypeof: true }, "x = typeof a === 'text';"]],
  failing: [
    'x = a «W019»=== NaN;',
    "x = 'text' «W122»!== typeof a;",
    [{ esversion: 5 }, "x = typeof a «W122»=== 'symbol';"],
  ],
});

rule('a confusing not', {
  codes: ['W018'],
  passing: ['x = !(a in b) && !c;'],
  failing: ['x = «W018»!a in b;', 'x = a === «W018»!b;', 'x = «W018»!(a < b);'],
});

rule('confusing signs', {
  codes: ['W006', 'W007'],
  passing: ['x = a + (+b) - +c;', 'x = a++ + b;'],
  failing: ['x = a + «W007»+b;', 'x = a - «W006»--b;'],
});

rule('bitwise and plusplus', {
  codes: ['W016'],
  passing: ['a++; x = a | b;'],
  failing: [
    [{ bitwise: true }, 'a «W016»|= «W016»~b «W016»>> 1;'],
    [{ plusplus: true }, 'a«W016»++; «W016»--b;'],
  ],
});

rule('the comma operator', {
  codes: ['W127'],
  options: { nocomma: true },
  passing: ['f(a, b);', 'for (a = 0, b = 0; ; ) {}'],
  failing: ['x = (a«W127», b);', 'for (;; a++«W127», b++) {}'],
});

rule('an assignment as a value', {
  codes: ['W084', 'W093'],
  passing: ['while ((a = next())) {}', [{ boss: true }, 'if (a = b) {}']],
  failing: ['if (a «W084»= b) {}', 'switch (a «W084»+= 1) {}', 'function f() { return a «W093»= b; }'],
});

rule('delete', { codes: ['W051'], passing: ['delete a.b; delete a[b];'], failing: ['delete a«W051»;'] });

rule('instanceof', {
  codes: ['E060', 'W139'],
  passing: ['x = a instanceof b.C;'],
  failing: ["x = a instanceof 'C'«E060»;", 'x = a instanceof function () {}«W139»;'],
});

examples('a call as a target', {
  codes: ['E031'],
  passing: ['a().b = 1;'],
  failing: ['«E031»a() = 1;', '«E031»a.b()++;', 'for («E031»a() in b) {}'],
});

rule('single groups', {
  codes: ['W126'],
  options: { singleGroups: true },
  passing: [
    'x = (a + b) * c;',
    '(function () {})();',
    'x = () => ({});',
    'x = (1).a;',
    'if (a?.b) {}',
    'x = (a())[1];',
    'x = a ?? (b || c);',
  ],
  failing: [
    'x = «W126»(a);',
    'x = «W126»(a * b) + c;',
    'f(«W126»(a + b));',
    'x = async () => await «W126»(a || b);',
    'new A(b + «W126»(c++));',
    "x = «W126»('a' + 'b').c;",
  ],
});

rule('constructors', {
  codes: ['W009', 'W010', 'W053', 'W056'],
  passing: ['x = new Array(3);', 'x = new a.String();', 'x = new (a())();'],
  failing: [
    'x = new Array«W009»();',
    'x = Object«W010»();',
    'x = «W053»new Number(1);',
    'x = new (A || B«W056»)();',
  ],
});

rule('an odd new', {
  codes: ['W057', 'W058'],
  passing: [[{ supernew: true }, 'x = new A; y = new function () {};']],
  failing: ['x = new a.«W058»B;', 'x = «W057»new function () {}();'],
});

rule('new for its effect', {
  codes: ['W031'],
  options: { nonew: true },
  passing: ['x = new A();', 'new A().start();'],
  failing: ['«W031»new A();'],
});

rule('capitals and new', {
  codes: ['W055', 'W064'],
  options: { newcap: true },
  passing: ['String(a); FETCH(); a.Box(); new a.box();', [{ predef: ['box'] }, 'new box();']],
  failing: ['«W064»ReplacePlaceholders();', 'new «W055»box();'],
});

rule('callees', {
  codes: ['W063', 'W065', 'W067'],
  passing: ['(a || b)(); parseInt(a);'],
  failing: [
    '«W063»Math();',
    'var o = {}\n«W067»(function () {})();',
    [{ esversion: 3 }, 'parseInt(a«W065»);'],
  ],
});

rule('code in strings', {
  codes: ['W054', 'W060', 'W061', 'W066'],
  passing: ['setTimeout(tick); sandbox.eval(a);', [{ evil: true }, 'eval(a); new Function(a);']],
  failing: [
    '«W061»eval(a); x = new Function«W054»(a);',
    "«W060»document.write(a); «W066»setInterval('tick();');",
    [{ browser: true }, 'window.eval«W061»(a);'],
  ],
});

rule("a timer's string is linted at its own positions", {
  passing: [[{ evil: true }, "setTimeout('go()');"]],
  failing: ["«W066»setT«W033»imeout('go()');"],
});

rule('functions that are called at once', {
  codes: ['W062', 'W068'],
  options: { immed: true },
  passing: ['x = (function () {})(); y = (function () {}());'],
  failing: ['x = function () {}(«W062»);', 'x = «W068»(function () {});'],
});

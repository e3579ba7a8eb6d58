import { examples, sharedExamples as rule } from '../support/examples.mjs';

rule('numbers', {
  codes: ['W005', 'W008', 'W045', 'W046', 'W047', 'W115'],
  passing: ['x = [0.5, 5.0, 0, 010, (1.5).a];'],
  failing: [
    'x = [.5«W008», 5.«W047», 007«W046», 1e999«W045», «W005»1.5.a];',
    [{ module: true }, 'x = 010«W115»;'],
  ],
});

rule('the contents of strings', {
  codes: ['W043', 'W113', 'W115'],
  passing: ["x = '\\0\\1';", [{ multistr: true }, "x = 'a\\\nb';"]],
  failing: ["x = 'a\\«W043»\nb';", "x = 'a«W113»\u0001';", [{ module: true }, "x = '\\«W115»1';"]],
});

rule('script URLs', {
  codes: ['W050', 'W107'],
  passing: ["x = 'about javascript:';", [{ scripturl: true }, "x = 'javascript:go()';"]],
  failing: ["x = 'JavaScript:go()'«W107»;", "x = «W050»'java' + 'script:';"],
});

rule('quotes', {
  codes: ['W108', 'W109', 'W110'],
  passing: [[{ quotmark: 'single' }, "x = 'a' + `b`;"]],
  failing: [
    [{ quotmark: 'single' }, 'x = "a"«W109»;'],
    [{ quotmark: 'double' }, "x = 'a'«W108»;"],
    [{ quotmark: true }, `x = "a" + 'b'«W110»;`],
  ],
});

rule('regular expressions', {
  codes: ['W048', 'W049', 'W147', 'W148'],
  passing: ['x = /\\\\</; y = /./s;'],
  failing: [
    'x = «W049»/[\\<]/;',
    'x = «W048»/\\\u0001/;',
    'x = «W148»/\\./s;',
    [{ regexpu: true }, 'x = «W147»/a/;'],
  ],
});

examples('the validity of regular expressions follows the latest edition', {
  options: { esversion: 'latest' },
  passing: ['x = /(?i:a)b/;', 'x = /(?<y>a)|(?<y>b)/;', 'x = /[\\p{L}--[a-z]]/v;'],
  failing: ['x = «E016»/(a/;', 'x = «E016»/\\p{Nope}/u;', 'x = «E016»/(?<y>a)(?<y>b)/;'],
});

rule('JSON', {
  passing: ['{ "a": [1, -2.5, true, null], "b": {} }', '/* settings */ []'],
  failing: [
    '{ "a": 1, «W075»"a": 2, «W095»b: 3, «W096»"__proto__": 4«W094», }',
    `[«W108»'a', 0x1«W114», "\\«W114»v", .5«W008»]`,
  ],
});

examples('a .json file has to be JSON', {
  filename: 'data.json',
  passing: ['"text"', '12', ''],
  failing: ['{ "a": «E024»undefined }', '{ "a": 1 «E024»"b": 2 }'],
});

rule('duplicate keys', {
  codes: ['W075', 'W078'],
  passing: ['x = { get a() {}, set a(v) {}, [b]: 1, [b]: 2 };', 'class A { m() {} static m() {} }'],
  failing: ["x = { a: 1, 'a'«W075»: 2 };", 'class A { m() {} m«W075»() {} }', 'x = { set «W078»a(v) {} };'],
});

rule('hasOwnProperty', {
  codes: ['W001'],
  passing: ['a.hasOwnProperty(b);'],
  failing: ['x = { hasOwnProperty«W001»: 1 };', 'a.hasOwnProperty «W001»= 1;'],
});

rule('dot notation', {
  codes: ['W069'],
  passing: ["x = a['b c'] + a['class'] + a[b];", [{ sub: true }, "x = a['b'];"]],
  failing: ["x = a«W069»['b'];", "x = a?.«W069»['b'];"],
});

rule('native prototypes', {
  codes: ['W121'],
  options: { freeze: true },
  passing: ['Box.prototype.a = 1;', 'function f(Array) { Array.prototype.a = 1; }'],
  failing: ['Array.prototype«W121».a = 1;'],
});

rule('legacy properties', {
  codes: ['W103'],
  passing: [[{ proto: true, iterator: true }, 'x = a.__proto__ + a.__iterator__;']],
  failing: ['x = a.__proto__«W103» + a.__iterator__«W103»;'],
});

rule('members', {
  codes: ['W036'],
  passing: ['a.b = 1;', '/* members b */ a.b = 1;'],
  failing: ['/* members b */ a.«W036»c = { d: «W036»1 };'],
});

rule('commas in literals', {
  codes: ['W070', 'W128', 'W140'],
  passing: ['x = [1,];', [{ elision: true }, 'x = [, 1];'], [{ trailingcomma: true }, 'x = [{ a, }, [],];']],
  failing: [
    'x = [1, «W128», , 2];',
    [{ esversion: 3 }, 'x = [1«W070»,]; y = { a: 1«W070», };'],
    [{ trailingcomma: true }, 'x = { a: (1)«W140» };'],
  ],
});

rule('line breaks before operators', {
  codes: ['W014'],
  passing: ['x = a +\n b\n .c;', [{ laxbreak: true }, 'x = a\n + b;']],
  failing: ['x = a\n «W014»&& b\n «W014»? c\n : d;', [{ asi: true }, 'a()\n«W014»[1].b()']],
});

rule('line breaks before commas', {
  codes: ['W014', 'I001'],
  passing: [[{ laxcomma: true }, 'var a\n, b;']],
  failing: ['var «W014»a\n«I001», «W014»b\n, c;'],
});

rule('line length', {
  codes: ['W101'],
  options: { maxlen: 10 },
  passing: ['abcdefg();', '// https://example.com/long'],
  failing: ['abcdefgh()«W101»;', '// two word«W101»s'],
});

rule('non-breaking spaces', {
  codes: ['W125'],
  options: { nonbsp: true },
  passing: ["x = '\\u00a0';"],
  failing: ['x«W125»\u00a0=\u00a01;'],
});

rule('camel case', {
  codes: ['W106'],
  options: { camelcase: true },
  passing: ['var MAX_SIZE, _hidden_, camelCase;'],
  failing: ['var first_name«W106» = a.last_name«W106»;'],
});

import test from 'ava';
import { JSHINT } from 'hintkit';
import real from 'jshint';
import { node } from '../support/index.mjs';

const withoutWording = (errors) =>
  errors.map((error) => ({ ...error, raw: typeof error.raw, reason: typeof error.reason }));

test("errors have JSHint's fields and order", (t) => {
  const lines = ['function f(idle) {', '\tif (a == b) c()', '  var d;', '}', 'a = rate;'];
  const call = (lint) => [
    lint(lines, { undef: true, unused: true, eqeqeq: true }, { rate: false }),
    withoutWording(lint.errors),
  ];
  t.deepEqual(call(JSHINT), call(real.JSHINT));
  t.like(
    JSHINT.errors.find(({ code }) => code === 'W117'),
    { raw: "'{a}' is not defined.", reason: "'a' is not defined." },
  );
});

test('a clean source gives true, and leaves the options as they were', (t) => {
  const options = Object.freeze({ predef: Object.freeze(['a']), undef: true });
  t.true(JSHINT('a();', options));
  t.deepEqual(JSHINT.errors, []);
  t.true(JSHINT('', null, null));
});

test('without options it is ES5, and not modern', (t) => {
  t.false(JSHINT('let a;'));
  t.is(JSHINT.errors[0].code, 'W104');
});

test('a source that is not text is a finding', (t) => {
  t.false(JSHINT(5));
  t.like(JSHINT.errors, [{ code: 'E004', line: 0 }]);
});

test("data() agrees with JSHint's", (t) => {
  const source = `var api = require('api'), idle;
function total(rows, { rate }, spare) {
  var sum = 0;
  for (var i = 0; i < rows.length; i++) { if (rows[i].price || rate) { sum += tax(rows[i].price); } }
  return { sum: sum, show: function () {}, get half() { return sum / 2; } };
}
api.total = function () {};
api.on('load', function ready() { leak = total; });`;
  const describe = (lint) => {
    lint(source, { esversion: 6, node: true, undef: true, unused: true });
    const { errors, options, globals, ...rest } = lint.data();
    return {
      ...rest,
      member: { ...rest.member },
      errors: errors.length,
      indent: options.indent,
      globals: globals.toSorted(),
    };
  };
  t.deepEqual(describe(JSHINT), describe(real.JSHINT));
});

test('data() tells JSON, and leaves out empty lists', (t) => {
  JSHINT('{ "a": 1 }');
  t.deepEqual(JSHINT.data(), { functions: [], options: { indent: 4, maxerr: 50 }, json: true });
});

test("addModule gets JSHint's events, and can warn", async (t) => {
  // A module stays for the life of the process, so each linter gets its own.
  const script = (name) => `
    const { JSHINT } = require('${name}');
    const events = [];
    JSHINT.addModule((linter) => {
      linter.on('Identifier String Number', (token) => events.push(token));
      linter.on('Number', ({ line, char, value }) => {
        if (linter.getOption('curly') && !linter.getCache('told')) linter.warn('W046', { line, char, data: [value] });
        linter.setCache('told', true);
      });
    });
    JSHINT('a.b = "c" + 0x1f +\\n\\t1.5;', { curly: true });
    console.log(JSON.stringify([events, JSHINT.errors.map((e) => [e.code, e.line, e.character, e.a])]));`;
  const [ours, theirs] = await Promise.all(
    ['hintkit', 'jshint'].map((name) => node(['-e', script(name)], { cwd: process.cwd() })),
  );
  t.deepEqual(JSON.parse(ours.stdout), JSON.parse(theirs.stdout));
  t.is(JSON.parse(ours.stdout)[1].length, 1);
});

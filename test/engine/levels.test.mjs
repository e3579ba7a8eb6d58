import test from 'ava';
import { JSHINT, lintText } from 'hintkit';

const RECOMMENDED = { extends: 'hintkit:recommended' };

const lint = (source, options, settings) => lintText(source, { options, ...settings }).findings;
const codesOf = (...given) => lint(...given).map(({ code }) => code);

test('a level sets the severity, and a check that is not named keeps its own', (t) => {
  const rules = { 'no-debugger': 'warn', semi: 2 };
  t.deepEqual(
    lint('debugger;\nwith (a) b()', { rules }).map(({ rule, severity, level }) => [rule, severity, level]),
    [
      ['no-debugger', 'warning', 'warn'],
      ['no-with', 'warning', undefined],
      ['semi', 'error', 'error'],
    ],
  );
});

test('rules outranks the options, and a directive outranks rules', (t) => {
  const rules = { 'no-debugger': 'error', curly: 'off' };
  t.deepEqual(codesOf('if (a) debugger;', { debug: true, curly: true, '-W087': true, rules }), ['W087']);
  for (const directive of ['debug: true', '-W087', '-no-debugger', 'ignore:next-line no-debugger'])
    t.deepEqual(codesOf(`/* jshint ${directive} */\ndebugger;`, { rules }), [], directive);
  t.deepEqual(codesOf('"use strict"; a();', { node: true, rules: { 'no-undef': 'off' } }), []);
  t.deepEqual(codesOf('a();', { undef: false, rules: { 'no-undef': 'warn' } }), ['W117']);
});

test('a name takes all the codes of its check, a code all its checks, and the later entry wins', (t) => {
  const source = 'if (a == 1) b();';
  t.deepEqual(
    lint(source, { rules: { W116: 1 } }).map(({ rule }) => rule),
    ['eqeqeq', 'curly'],
  );
  t.deepEqual(
    lint(source, { rules: { W116: 1, curly: 0 } }).map(({ rule }) => rule),
    ['eqeqeq'],
  );
  const loops = 'while (1) a();\nif ({}) b();';
  t.deepEqual(codesOf(loops, { rules: { 'no-constant-condition': 1 } }), ['W400', 'W313']);
  t.deepEqual(codesOf(loops, { rules: { 'no-constant-condition': 1, W400: 0 } }), ['W313']);
});

test('a check takes its options by name, or bare', (t) => {
  const unused = ['error', { varsIgnorePattern: '^_', args: 'none' }];
  t.deepEqual(
    lint('var _a, b; (function (c) {})();', { rules: { 'no-unused-vars': unused } }).map(({ args }) => args),
    [['b']],
  );
  t.deepEqual(codesOf('a("b");', { quotmark: 'double', rules: { quotes: [2, 'single'] } }), ['W109']);
  t.deepEqual(codesOf('start();', { rules: { 'max-len': [2, 7] } }), ['W101']);
  t.deepEqual(codesOf('start();', { rules: { 'max-len': [2, { code: 8 }] } }), []);
});

test('a level keeps what a preset lets pass, unless that is the very subject of the check', (t) => {
  const under = (source, rules) => codesOf(source, { ...RECOMMENDED, rules });
  t.deepEqual(under('export const a = window.b;', { 'no-undef': 'error' }), []);
  t.deepEqual(under('a.value = a.value;', { 'no-self-assign': 'warn' }), []);
  t.deepEqual(under('a.value = a.value;', { 'no-self-assign': ['warn', { allowIdioms: false }] }), ['W337']);
  t.deepEqual(under('export const a = 1', { semi: 'warn' }), ['W033']);
  t.deepEqual(under('a = .5;', { 'no-floating-decimal': 'warn' }), ['W008']);
});

test('a name may have its usual prefix, and no other', (t) => {
  t.deepEqual(codesOf('var a;', { rules: { '@typescript-eslint/no-unused-vars': 1 } }), ['W098']);
  t.deepEqual(codesOf('a = { b: 1, b: 2 }; // eslint-disable-line vue/no-dupe-keys', RECOMMENDED), ['W075']);
  t.deepEqual(codesOf('a();', { rules: { 'vue/no-dupe-keys': 0 } }), ['E002']);
});

test('"+W337" turns on a check that JSHint lacks, and only undoes "-" for one that it has', (t) => {
  t.deepEqual(codesOf('var a; a = a;', { '+W337': true, '+W098': true }), ['W337']);
  t.deepEqual(codesOf('/* jshint +no-self-assign */ a = a;'), ['W337']);
  t.deepEqual(codesOf('/* jshint -W337 */ a = a; /* jshint +W337 */ b = b;'), []);
});

test('a directive takes names beside codes, and refuses an unknown one', (t) => {
  t.deepEqual(codesOf('with (a) debugger // jshint ignore:line no-debugger, W033'), ['W085']);
  t.deepEqual(codesOf('debugger; // jshint ignore:line no-debugger, curly: true\nif (a) b();'), ['W116']);
  t.deepEqual(codesOf('debugger; // jshint ignore:line no-debuger').sort(), ['E002', 'W087']);
});

test('a custom check goes by its code in rules and in directives', (t) => {
  const setup = (linter) => linter.on('CallExpression', () => linter.addWarning('no-calls', 'No calls.'));
  const settings = { modules: [{ name: 'house', setup }] };
  t.like(lint('a();', { rules: { 'no-calls': 'error' } }, settings), [
    { rule: 'no-calls', severity: 'error' },
  ]);
  t.deepEqual(lint('a();', { rules: { 'no-calls': 'off' } }, settings), []);
  t.deepEqual(lint('a(); // jshint ignore:line no-calls', {}, settings), []);
});

test('findings that only a level makes errors do not count towards maxerr', (t) => {
  t.deepEqual(codesOf('debugger; debugger;', { maxerr: 1, rules: { 'no-debugger': 2 } }), ['W087', 'W087']);
});

test('what says that code was not checked cannot be turned off', (t) => {
  t.deepEqual(codesOf('a(;', { rules: { 'syntax-error': 'off' } }), ['E002', 'E024']);
});

test('JSHINT() takes rules, and sees a change to them', (t) => {
  const options = { rules: { 'no-debugger': 'off' } };
  t.true(JSHINT('debugger;', options));
  options.rules['no-debugger'] = 'warn';
  t.false(JSHINT('debugger;', options));
  t.like(JSHINT.errors, [{ code: 'W087', level: 'warn' }]);
});

test('comments for ESLint reach from markup, and from one script of a file to the next', (t) => {
  const vue = (source) => codesOf(source, RECOMMENDED, { filename: 'a.vue' });
  t.deepEqual(vue('<script>debugger;</script><script setup>/* eslint no-debugger: 0 */</script>'), []);
  t.deepEqual(vue('<script>debugger;</script>\n<!-- eslint-disable -->\n<script setup>debugger;</script>'), [
    'W087',
  ]);
});

test('eslint-env declares globals, and the compiler reads the last line of a comment', (t) => {
  t.deepEqual(codesOf('/* eslint-env jest, node */ it(process, other);', { ...RECOMMENDED, undef: true }), [
    'W117',
  ]);
  t.deepEqual(codesOf('/*\n * @ts-ignore */\ndebugger;', RECOMMENDED), []);
  t.deepEqual(codesOf('/* @ts-ignore\n*/\ndebugger;', RECOMMENDED), ['W087']);
});

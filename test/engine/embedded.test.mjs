import test from 'ava';
import { createSession, lintText } from 'hintkit';
import { examples, placesOf } from './support/examples.mjs';

const options = { esversion: 'latest', undef: true, unused: true };

/** A page of these scripts, each on a line of its own. */
const page = (...scripts) =>
  scripts.map((code) => (code.startsWith('<') ? code : `<script>${code}</script>`)).join('\n');
const module = (code) => `<script type="module">${code}</script>`;

examples('which scripts of a page are read', {
  extract: 'auto',
  options: { undef: true },
  passing: [
    '<script>var a = 1;</script><p>b()</p><script type="application/javascript">a++;</script>',
    '<script type="text/template"><% b %></script><script type="application/json">{</script><!-- <script>b()</script> -->',
    '<script><!--\nvar a;\n//--></script>',
    '<p>No script</p>',
    [{ maxlen: 10 }, '<p class="a long line of markup">\n      <script>\n      var abcde;\n      </script>'],
  ],
  failing: [
    '<p>\r\n  <script>«W117»a()«W033»</script>',
    '<script>var a; // note</script><script>«W117»b()«W033»</script><script>a();</script>',
    '<script type="module">\nimport a from "a";\n«W117»b(a);\n</script>',
  ],
});

examples('each script is a program of its own', {
  extract: 'auto',
  passing: [
    [{ asi: true }, page('a = {}', '(function () {})()')],
    [{ strict: 'global' }, page('"use strict"; a = 1; var a;', '"use strict"; a = 2;')],
    [{ modern: true }, page('"use strict";', 'mode = 0755;')],
    page('throw 1;', 'a();'),
  ],
  failing: [
    [{ modern: true }, page('a();', '"use strict"; mode = «E024»0755;')],
    page('a(«E024»;', '«E024»)', 'b()«W033»'),
    page('var a = «E024»;', module('b «E024»c'), 'd()«W033»'),
  ],
});

examples('the scripts of a page share their top-level names', {
  extract: 'auto',
  options: { undef: true, unused: true },
  passing: [
    page('const seats = 3;', module('export default seats;')),
    page(module('later();'), 'function later() {}'),
    page('function early() { return later; } early();', 'const later = 1;'),
    page('var a = 1;', 'var a; a();'),
    page('var a;', module('const b = a; b();'), module('const b = 2; b();')),
    page('if (typeof a === "undefined") {}', 'let a;'),
    [{ undefkey: true }, page('var a = {}; a.f = () => a.b;', 'a.b = 1;')],
    [{ arity: true }, page('var f = function () {}; f.g = () => f(1);', 'f = Math.abs;')],
    [{ modern: true }, page('<p onclick="go()">', 'function go() {}')],
  ],
  failing: [
    page(module('const «W098»a = 1;'), '«W117»a();'),
    page('var a;', 'var «W098»a;'),
    page('let a; a();', 'var «E011»a;'),
    page('const a = 1; function f() {}', '«E013»a = «W021»f = 2;'),
    page('a();', 'const «E056»a = 1;'),
    [{ latedef: true }, page('a();', 'function «W003»a() {}')],
    [{ shadow: 'outer' }, page('var a; a();', '(function () { var «W123»a; a(); })();')],
    // What a broken script mentions, it may declare or use.
    page('var a;', 'var b = a +«E024»;', 'b(«W117»c);'),
  ],
});

examples('a directive holds in later scripts', {
  extract: 'auto',
  passing: [
    page('/* jshint asi: true */', 'a()'),
    page('/* jshint -W033 */', 'b();', 'a()'),
    [{ undef: true }, page('a(window);', '/* global a */ /* jshint browser: true */')],
    [{ unused: true }, page('/* global a */ /* exported b */', 'var b = a;')],
  ],
  failing: [
    page('a()«W033»', '/* jshint asi: true */'),
    page('function f() { /* jshint asi: true */ }', 'a()«W033»'),
    page('/* jshint ignore:start */', '<p>', 'not code', '/* jshint ignore:end */ a()«W033»'),
    page('/* global a */', 'var «W079»a;'),
    [{ undef: true }, page('/* global -Math */', '«W117»Math.abs(1);')],
    [{ quotmark: true }, page('a("b");', "a('c'«W110»);")],
  ],
});

test('a directive that a later script needs is not called unused', (t) => {
  const text = page('/* jshint -W033 */', '/* jshint -W087 */ a()', '/* jshint ignore:start */', 'b c');
  const { findings, suppressions } = lintText(text, { extract: 'auto', reportUnusedDirectives: true });
  t.deepEqual(placesOf(findings), ['2:9 W200']);
  t.deepEqual(
    suppressions.map(({ line }) => line),
    [1, 2, 3],
  );
});

test("a page's findings come in JSHint's order, under one maxerr, with the config's faults once", (t) => {
  const codesOf = (text, given) =>
    lintText(text, { extract: 'auto', options: given }).findings.map(({ code, line }) => `${line} ${code}`);
  const text = page('var idle = a + b', 'a()');
  t.deepEqual(codesOf(text, { undef: true, unused: true, nope: true }), [
    '0 E001',
    '1 W033',
    '2 W033',
    '1 W117',
    '2 W117',
    '1 W117',
    '1 W098',
  ]);
  t.deepEqual(codesOf(page('a b', 'a b', 'a b'), { maxerr: 2 }), ['1 E024', '2 E024', '2 E043']);
});

test('tabs in the margin count as one column, as in JSHint', (t) => {
  const text = '<body>\n\t<script>\n\t\tif (1) {\n\t\t\tvar a\n\t\t}\n\t</script>';
  const { findings } = lintText(text, { extract: 'always' });
  t.deepEqual(placesOf(findings), ['4:12 W033']);
  t.deepEqual(lintText(text.replaceAll('\n', '\r'), { extract: 'always' }).findings, findings);
  t.like(findings[0], { column: 9, evidence: '\t\t\tvar a' });
});

test('thousands of scripts are each linted', (t) => {
  const scripts = Array.from({ length: 2000 }, (_, index) => [`var a${index};`, module(`a${index}()`)]);
  const { findings } = lintText(page(...scripts.flat()), { extract: 'auto', options, offerFixes: false });
  t.is(findings.length, 2000);
  t.like(findings.at(-1), { code: 'W033', line: 4000 });
});

test("a custom check runs once on a page, with the page's offsets", (t) => {
  const seen = [];
  const setup = (linter) => {
    linter.on('lint:start', () => linter.addWarning('C002', 1, 'Once.'));
    linter.on('Identifier', (node) => {
      seen.push([
        linter.code.slice(...node.range),
        linter.code.slice(node.start, node.end),
        node.loc.start.line,
      ]);
      linter.addWarning('C001', 'A name.');
    });
  };
  const text = page('<p>', 'dog();', 'cat(); // jshint ignore:line');
  const { findings } = lintText(text, { extract: 'auto', modules: [{ name: 'x', setup }] });
  t.deepEqual(seen, [
    ['dog', 'dog', 2],
    ['cat', 'cat', 3],
  ]);
  t.deepEqual(placesOf(findings), ['1:1 C002', '2:9 C001']);
});

test("data() describes all of a page's scripts", (t) => {
  const session = createSession({ config: { undef: true }, lookup: false, cache: false, extract: 'auto' });
  const data = session.lintSource('a.html', page('function f() { g(); }', 'f(); g();')).data();
  t.like(data, { functions: [{ name: 'f', line: 1, character: 20 }], globals: ['f'] });
  t.deepEqual(data.implieds, [{ name: 'g', line: [1, 2] }]);
});

const setup = (code) => `<script setup>\n${code}\n</script>\n`;
const plain = (code) => `<script>\n${code}\n</script>\n`;

examples("a Vue template's uses", {
  filename: 'Badge.vue',
  options,
  passing: [
    `<template><my-card :size="size" @click="grow" v-focus>{{ count < limit }}</my-card></template>
<script setup lang="ts" generic="T extends Row">
import MyCard from './MyCard.vue';
import type { Row } from './row';
const { size } = defineProps<{ size: T }>();
const count: number = 1, limit = 2, vFocus = {}, colour = 'red';
function grow() {}
</script>
<style>b { color: v-bind(colour); }</style>`,
    '<template><p>Only markup</p></template>',
    '<template>{{ mins < 10 ? `0${mins}` : 1 }} {{ `<${tag} />` }}</template>' +
      setup('const mins = 7, tag = "hr";'),
    '<template><Title><Textarea><Star :big /></Textarea></Title></template>' +
      setup('import { Title, Textarea, Star, big } from "ui";'),
    '<template><ui.Row ref="row" #[slot]="{ a = b }">{{ a }}<br><input></ui.Row></template>' +
      setup('import { ui, row, slot, b } from "ui";'),
    '<template lang="pug">\np(v-if="a<b") {{ c }}\n</template>' + setup('import { a, b, c } from "ui";'),
  ],
  failing: [
    '<template><p class="idle">idle <!-- {{ idle }} --></p></template>' +
      setup('const «W098»idle = «W117»missing;'),
    '<template><p v-pre>{{ idle }}</p></template>' + setup('const «W098»idle = 1;'),
  ],
});

examples('no markup hides a Vue script', {
  filename: 'Badge.vue',
  options,
  passing: ['<script src="./a.coffee" lang="coffee" />', plain('export default {};') + '<template><p>'],
  failing: [
    '<template>{{ page<last ? `p${page}` : "" }}</template>' + plain('«W117»a();'),
    '<template lang="pug">\np a<b\n</template>' + plain('«W117»a();'),
    '<i18n lang="yaml">\nhint: low<high\n</i18n>' + plain('«W117»a();'),
    '<docs>\n<script>not code</script>\n</docs>' + plain('«W117»a();'),
    '<template><div><p></template>' + plain('«W117»a();'),
    '<script type="text/babel">«W117»a();</script>',
    '<script type="text/ecmascript-6">«W117»a();</script>',
    '<script type="text/typescript">export const a: 1 = «W117»b;</script>',
    '«W210»<script lang="coffee">a = -> b</script>' + setup('const b = a;'),
    '«W210»<script type="text/x-template"><p></script>',
    '«E084»<template><p>\n' + plain('a();'),
    '«E084»<template>{{ a </template>\n' + plain('a();'),
    '<template /> «E084»<!-- note\n' + plain('a();'),
    '«E084»<script>\na();',
    '<template />«E084»<script setup lang="ts>\na();\n</script>',
  ],
});

examples('<script setup> is a scope inside the plain script', {
  filename: 'Badge.vue',
  options,
  passing: [
    setup('defineExpose(CAP);') + plain('const CAP = 3;'),
    plain('import { ref } from "vue"; ref();') + setup('import { ref } from "vue"; ref();'),
    plain('const a = 1; a();') + setup('const a = 2; await a();'),
    plain('export default { name };') + setup('import { name } from "a";'),
    '<script lang="ts">interface Props {}</script><script setup lang="ts">defineProps<Props>();</script>',
  ],
  failing: [
    plain('export default «W117»defineProps();'),
    plain('export default «W117»inner;') + setup('const «W098»inner = 1;'),
    plain('const «W098»a = 1;') + setup('const a = 2; a();'),
    plain('export const a = 1;') + setup('«E013»a = 2;'),
    plain('export const a = «E024»;') + setup('a(«W117»b);'),
  ],
});

test('a config can accept a skipped script', (t) => {
  const text = '<script lang="coffee">a</script>';
  t.deepEqual(lintText(text, { filename: 'a.vue', options: { '-W210': true } }).findings, []);
});

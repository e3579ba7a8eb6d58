import { examples } from '../support/examples.mjs';

const settings = { filename: 'Card.vue', options: { esversion: 'latest', extends: 'hintkit:recommended' } };

const template = (markup) => `<template>${markup}</template>\n`;
const setup = (code, markup, lang = '') => `<script setup${lang}>\n${code}\n</script>\n${template(markup)}`;
const typed = (code, markup) => setup(code, markup, ' lang="ts"');
const options = (code, markup, before = '') =>
  `${template(markup)}<script>\n${before}\nexport default { ${code} };\n</script>`;
/** A template that may use any name. */
const open = (markup) => options('mixins: [shared]', markup, 'import shared from "./shared";');

examples('the expressions of a Vue template get the checks of a script', {
  ...settings,
  passing: [
    '<p :class="{ wide }" :title="`${a}`" v-bind="rest" v-on="{ click: go }">{{ a < b ? a : b }} {{ }}</p>',
    '<p @click="go" @keyup="a.b?.[c]" @drop="() => go()" @blur="function () { go() }" @input="a = $event; go()" />',
    '<p @click="ready && go()" @submit.prevent @focus="if (a) go()" @change="" />',
    '<p v-if="a &amp;&amp; b &lt; c" /><p v-else-if="d" /><p v-else /><p v-if="false" />',
    '<p v-if="a" /><p v-if="a" /><p v-for="b in c" v-if="b" /><p v-else-if="b" />',
    '<p :title="a | upper">{{ a | money(2, b) | to-text }} {{ a || b }} {{ /a|b/.test("|") }}</p>',
    '<p :[key]="a" @[name]="go" :user-id :class>{{ package.name }} {{ a // why\n}}</p>',
    '<p v-for="(, key) in rows" /><p v-for="{ id }, at of rows" /><p v-for="n in 5" />',
    '<p :class="class" :for="for">{{ default }}</p>',
    '<Form v-bind.sync="item" :size.sync="size" />',
    '<p v-pre>{{ 1 + }}</p><!-- {{ 1 + }} -->',
  ].map(open),
  failing: [
    '{{ 1 +«E024» }}',
    '{{ go(a«E024» }}',
    '<p :title="a «E024»b" />',
    '<p @click="go({«E024»" />',
    '<p v-for="«E024»rows" />',
    '<input v-model="«E031»a + b">',
    '<p v-if="role «W084»= \'admin\'" />',
    '<p v-if="a" />\n<!-- note -->\n<p v-else-if="«W310»a" />',
    '<p @click="count == «W030»1" />',
    '<p :style="{ top: 1, top«W075»: 2 }" />',
    '<p v-if="a &amp;&amp; typeof b «W122»=== \'strnig\'" />',
    '{{ a | format({ b: 1, b«W075»: 2 }) }}',
  ].map(open),
});

examples('a template sees what <script setup> declares', {
  ...settings,
  passing: [
    setup('import { a } from "a";\nconst b = a(); function go() {}', '<p @click="b++; go()">{{ a }}</p>'),
    setup('defineProps(["user-id"]);', '{{ userId }} {{ $t("a") }} {{ Math.max(undefined) }}'),
    setup('const shape = { size: Number };\ndefineProps(shape);', '{{ size }}'),
    setup('defineModel(); defineModel("title");', '{{ modelValue }} {{ title }} {{ titleModifiers }}'),
    typed(
      'interface A { a: 1 }\ninterface B extends A { b: 1 }\ndefineProps<B & { c: 1 }>();',
      '{{ a! + b + (c as 1) }}',
    ),
    typed('import type { Props } from "./a";\ndefineProps<Props>();', '{{ anything }}'),
    setup('import { shape } from "./a";\ndefineProps({ ...shape });', '{{ anything }}'),
    `<script>export const limit = 1;</script>${setup('', '{{ limit }}')}`,
    setup('', '<Grid #default="{ row, at = 0 }"><p v-for="cell in row" :key="cell">{{ at }}</p></Grid>'),
    setup('', '<Grid><p slot-scope="cell" :title="cell">{{ cell }}</p></Grid>'),
    [{ globals: { route: false } }, setup('', '{{ route }}')],
  ],
  failing: [
    setup('function save() {}', '<p @click="«W117»svae" />'),
    setup('', '<p :«W117»user-id>{{ «W117»window.name }}</p>'),
    [{ browser: true }, setup('', '{{ «W117»location }}')],
    setup('', '<p v-for="row in «W117»row" />{{ «W117»row }}'),
    setup('', '<Grid #default="{ row }" :rows="«W117»row" />'),
    typed('withDefaults(defineProps<Partial<{ size: 1 }>>(), {});', '{{ size }} {{ «W117»szie }}'),
    setup(
      'let «W340»total;\nlet name, box;\nconsole.log(total, name, box);',
      '<input ref="box" v-model="name">{{ total }}',
    ),
    // What a broken script declares is not known.
    setup('const a = «E024»;', '{{ b }}'),
    template('{{ «W117»a }}'),
  ],
});

examples('a template sees what the Options API lists', {
  ...settings,
  passing: [
    options(
      'props: ["a"], data: () => ({ b: 1 }), computed: { c() { return 1; } }, inject: { d: {} }',
      '{{ a + b + c + d }}',
    ),
    options('setup() { if (Math.random()) return { a: 1 };\nreturn { b: 1 }; }', '{{ a + b }}'),
    options(
      'computed: { ...mapState("cart", ["a"]), ...mapState({ b: "c" }) }',
      '{{ a + b }}',
      'import { mapState } from "vuex";',
    ),
    options('created() { this.chart = 1; }, apollo: { posts: {} }', '{{ chart + posts }}'),
    options('data() { return make(); }', '{{ anything }}', 'import make from "./a";'),
    options('data() { const state = {};\nstate.a = 1;\nreturn state; }', '{{ a }}'),
    options('extends: Base', '{{ anything }}', 'import Base from "./a";'),
    `${template('{{ a }}')}<script>import { Base } from "a";\nexport default class extends Base {}</script>`,
    `${template('{{ a }}')}<script>module.exports = {};</script>`,
    `${template('{{ a }}')}<script src="./a.js" />`,
    '<template functional>{{ props.a }}</template>',
  ],
  failing: [
    options('methods: { save() {} }', '<p @click="«W117»svae" />'),
    options('watch: { a() {} }, mixins: []', '{{ «W117»a }} {{ «W117»limit }}', 'export const limit = 1;'),
    `${template('{{ a + «W117»b }}')}<script>import Vue from "vue";\nexport default Vue.extend({ props: { a: {} } });</script>`,
  ],
});

examples('directives reach a template', {
  ...settings,
  passing: [
    template('<!-- jshint ignore:next-line W117 -->\n{{ a }}\n{{ b }} <!-- jshint ignore:line -->'),
    template('<!-- jshint ignore:start -->{{ a }}<!-- jshint ignore:end -->'),
    template('<!-- eslint-disable-next-line no-undef -->\n{{ a }}\n{{ b /* jshint ignore:line */ }}'),
    `<!-- jshint -W117 -->\n${template('{{ a }}')}`,
    setup('/* global a */', '{{ a }}'),
    setup('/* jshint -W117 */', '{{ a }}'),
  ],
  failing: [template('<!-- jshint ignore:next-line -->\n{{ a }}\n{{ «W117»b }}')],
});

examples('layout is left to the markup, and a name is unused only if the markup does not use it', {
  filename: 'Card.vue',
  options: { esversion: 'latest', unused: true, quotmark: 'double', maxlen: 40, strict: true },
  passing: [
    setup(
      'import { go } from "a";',
      '<p @click="go(\'a\')" :title="go(\'a long text that makes a long line\')" />',
    ),
    setup('', '<p v-for="n in 5" /><Grid #default="{ Cell }"><Cell /></Grid>'),
  ],
  failing: [
    setup('import { a, «W098»b } from "a";', '{{ a.b }}'),
    setup('import { «W098»row, rows } from "a";', '<p v-for="(row, «W098»at) in rows">{{ row }}</p>'),
  ],
});

examples("under a config for JSHint, a template only uses the script's names", {
  filename: 'Card.vue',
  options: { undef: true, unused: true },
  passing: [setup('import { a, b } from "a";', '{{ a.b + }} {{ c }}<p v-for="d" />')],
});

import { rule } from '../support/named-rules.mjs';

const vue = (template, script = '') =>
  `<script setup>const { a } = defineProps(['a']); ${script}</script><template>${template}</template>`;

rule('no-nested-ternary', {
  filename: 'a.vue',
  passing: [vue('{{ a ? 1 : a.b ? 2 : 3 }}')],
  failing: [vue('', 'show(«W567»a ? 1 : a.b ? 2 : 3);')],
});

rule('no-unused-expressions', {
  filename: 'a.vue',
  passing: [vue('<p @click="a && a()" />')],
  failing: [vue('<p @click="«W030»a === 1" />'), vue('', '«W030»a && a();')],
});

rule('no-undef', { filename: 'a.vue', passing: [vue('{{ a }}')], failing: [vue('{{ «W117»total }}')] });

rule('no-alert', {
  filename: 'a.svelte',
  passing: ['<script>export let confirm;</script><p on:click={() => confirm()}></p>'],
  failing: [
    '<p on:click={() => «W501»confirm()}></p>',
    '<script>export let confirm;</script><p on:click={() => «W501»window.confirm()}></p>',
  ],
});

rule('no-restricted-globals', {
  filename: 'a.svelte',
  passing: [['open', '<script>$: open = Date.now(); show(open);</script>{#if open}a{/if}']],
  failing: [['open', '{#if «W503»open}a{/if}']],
});

rule('no-restricted-syntax', {
  filename: 'a.svelte',
  passing: [['LabeledStatement', '<script>$: show();</script>']],
  failing: [['LabeledStatement', '<script>«W505»a: show();</script>']],
});

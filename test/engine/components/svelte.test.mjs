import { examples } from '../support/examples.mjs';

const settings = { filename: 'Card.svelte', options: { esversion: 'latest', extends: 'hintkit:strict' } };

const component = (code, markup = '', attributes = '') =>
  `<script${attributes}>\n${code}\n</script>\n${markup}`;
const importing = (names, markup) => component(`import { ${names} } from 'a';`, markup);

examples('the markup of a Svelte component uses names, and declares its own', {
  ...settings,
  passing: [
    importing('a, b, c, d', '<p {a} title="x {b}" {...c} class:d>{@html a} {@debug b}</p>'),
    importing('a, b, c, d, e', '<p use:a in:b={c} animate:d style:e on:click {@attach a} />'),
    importing(
      'Card, ui, tag',
      '<Card /><ui.Row /><svelte:element this={tag} /><svelte:component this={Card} />',
    ),
    importing(
      'rows',
      '{#each rows as { id, size = 1 }, at (id)}{@const area = (size * at)}{area}{:else}-{/each}',
    ),
    importing('rows', '{#each rows, at}{at}{/each}{#key rows}-{/key}'),
    importing(
      'task',
      '{#await task}-{:then [a]}{a}{:catch error}{error}{/await}{#await task then b}{b}{/await}',
    ),
    importing(
      'List',
      '{@render row(1)}{#snippet row(a)}{a}{/snippet}<List>{#snippet head()}-{/snippet}</List>',
    ),
    importing('List', '<List let:item let:index={at}>{item}{at}<p slot="a" let:b title={b} /></List>'),
    component(
      'let box, text;\nexport const read = () => box.id + text;',
      '<input bind:this={box} bind:value={text} />',
    ),
    importing('go', '<svelte:head>\n<script on:load={() => go()} src="/a.js"></script>\n</svelte:head>'),
    importing('get, set', '<input bind:value={get, set} />{await get()}'),
    component(
      'let { rows }: { rows: T[] } = $props();',
      '{#each rows as row: T}{row as T}{/each}',
      ' lang="ts" generics="T"',
    ),
    importing(
      'data',
      '<svelte:head><script src="a.js"></script>\n{@html `<script>${data}</script>`}</svelte:head>',
    ),
    '<p>{window.name}</p>\n<style lang="scss">\n  $a: 1; p { &:hover { top: $a } }\n</style>',
    importing('a', '<template lang="pug">\np {a}\n</template>'),
  ],
  failing: [
    '{«W117»a}<«W117»Card {«W117»b} use:«W117»c bind:«W117»value />',
    importing('rows', '{#each rows as row}{row}{:else}{«W117»row}{/each}'),
    importing('a', '{#if a}{@const b = 1}{b}{:else if «W310»a}{«W117»b}{/if}'),
    importing('a, «W098»b', '<p>b {a.b}</p>'),
    component('const count = $state(0);', '<p onclick={() => «E013»count++} />'),
    component('let «W340»total;\nconsole.log(total);', '{total}'),
    importing('a', '<p>é 𝒳</p>\r\n{#if typeof a «W122»=== "strnig"}-{/if}'),
    // The scripts are linted all the same.
    component('import { a } from "a";\n«W117»b();', '{a + «E024»}'),
    '«E024»{#if true}',
    '«W210»<script lang="coffee">a = 1</script>{a}',
  ],
});

examples('runes, stores and reactive statements', {
  ...settings,
  passing: [
    component('let { open = $bindable() } = $props();\nopen = true;'),
    component('let { a = $bindable() } = $props();\nconst b = $derived(a + c);\nlet c = $state(0);', '{b}'),
    importing('count', '{$count}<p on:click={() => ($count += 1)} {...$$restProps} />'),
    component('import { count } from "a";\n$count = 1;'),
    component('export let a, b = undefined;\nlet c;\nexport { c as class };', '{a + b + c}'),
    component('$: twice = size * 2;\n$: ({ half } = { half: size });\nlet size = 1;', '{twice + half}'),
    component('export let a;\n$: a, console.log(1);\n$: { a; }'),
    component(
      'let rows = [];\nexport function add() { rows.push(1); rows = rows; }',
      '<p on:click={() => (rows = rows)} />',
    ),
    component('const limit = 1;\nexport { row };', '', ' module') +
      component('console.log(limit);', '{#snippet row()}-{/snippet}'),
    [{ suspect: false }, component('let a = $state(0);\n$effect(() => {\n  a;\n});')],
  ],
  failing: [
    '{«W117»$count} {«W117»$stat(1)}',
    component('$: twice = «W117»szie * 2;\nfunction set() { «W117»other = 1; }', '{twice}{set}'),
    component('console.log(size);\nlet «E056»size = 1;', '{size}'),
    component('console.log(«W117»inner);', '', ' context="module"') + component('let inner = 1;', '{inner}'),
  ],
});

examples('a module of Svelte has runes too', {
  ...settings,
  filename: 'cart.svelte.ts',
  passing: ['export const cart = $state([]);'],
  failing: ['export default «W117»$cart;'],
});

examples('under a config for JSHint, only the scripts of a Svelte component are linted', {
  filename: 'Card.svelte',
  options: { undef: true, unused: true },
  failing: [component('import { a } from "a"«W033»', '{a + b}')],
});

examples('JSHint takes a Svelte component for a page', {
  filename: 'Card.svelte',
  extract: 'auto',
  options: { undef: true },
  failing: [component('var a = «W117»$state(1);', '{1 +}')],
});

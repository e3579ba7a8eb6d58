export const CONFIG = `// The same as having no config.
{
  "extends": "hintkit:recommended",
  "rules": {
    // "eqeqeq": "warn"
  }
}
`;

export const JAVASCRIPT = `// All of this is valid JavaScript, with no types to give its mistakes away.
class Cart {
  constructor(items) {
    this.items = items;
  }

  isEmpty() {
    return this.itmes.length === 0;
  }
}

async function isAllowed(user) {
  const response = await fetch(\`/users/\${user.id}/may-order\`);
  return response.ok;
}

export async function checkout(user, items) {
  if (!isAllowed(user)) throw new Error('You may not order.');

  const cart = new Cart(items);
  if (cart.isEmpty()) new Error('The cart is empty.');

  const parts = []
  for (const item of items) parts.psuh(item.name);
  return parts.join(', ');
}
`;

export const JSX = `export function Sum({ items }) {
  const total = items.reduce((sum, item) => sum + item.price, 0);
  if (total === NaN) return null;
  return <strong>{totl.toFixed(2)}</strong>;
}
`;

export const TYPESCRIPT = `interface Item {
  name: string;
  price: number;
}

export function totalOf(items: Item[]): number {
  const total = items.reduce((sum, item) => sum + item.price, 0);
  if (total < 0) new RangeError('The total is negative.');
  return totl;
}
`;

export const TSX = `export function Sum({ prices }: { prices: number[] }) {
  const total = prices.reduce((sum, price) => sum + price, 0);
  if (total === NaN) return null;
  return <strong>{totl.toFixed(2)}</strong>;
}
`;

export const VUE = `<script setup>
import { ref } from 'vue';

const count = ref(0);

function add() {
  if (count.value > 9) new RangeError('The cart is full.');
  cuont.value += 1;
}
</script>

<template>
  <button @click="add">{{ count }} in the cart</button>
</template>
`;

export const SVELTE = `<script>
  let { items } = $props();
  const filter = $state('');
</script>

<input bind:value={filter} />

{#each items as item (item.id)}
  {#if item.name.includes(filter)}<p>{itme.name}</p>{/if}
{/each}
`;

export const HTML = `<!doctype html>
<button onclick="greet()">Greet</button>

<script>
  function greet() {
    let role = localStorage.getItem('role');
    if (role = 'admin') consle.log('Welcome back.');
  }
</script>
`;

import { parse } from 'svelte/compiler';

globalThis.parsers = { ...globalThis.parsers, svelte: { parse } };

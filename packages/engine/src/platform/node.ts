// Importing this hands the core what it needs from Node.
import { runOn, type Libraries } from '../core/base/platform.ts';
import { onLargeStack } from './large-stack.ts';
import { lazy } from './lazy.ts';
import { parseWithOxc } from './oxc/parse.ts';

/** The libraries that are built into the package. */
const BUNDLED: Partial<Record<keyof Libraries, string>> = {
  '@astrojs/compiler': './parsers/astro.js',
  '@typescript-eslint/typescript-estree': './parsers/typescript-estree.js',
  '@vue/compiler-core': './parsers/vue.js',
  acorn: './parsers/acorn.js',
  'acorn-jsx': './parsers/acorn-jsx.js',
  svelte: './parsers/svelte.js',
  templates: './templates.js',
};

runOn({
  load: (name) => lazy<Libraries[typeof name]>(BUNDLED[name] ?? name)(),
  parseNatively: parseWithOxc,
  onLargeStack,
});

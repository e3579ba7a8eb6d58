import type { LintSettings } from './lint-types.ts';
import type { Range } from './ranges.ts';

/** The libraries that only some texts need. */
export interface Libraries {
  '@astrojs/compiler': Pick<typeof import('@astrojs/compiler/sync'), 'parse'>;
  '@eslint-community/regexpp': typeof import('@eslint-community/regexpp');
  '@typescript-eslint/typescript-estree': Pick<
    typeof import('@typescript-eslint/typescript-estree'),
    'parse' | 'simpleTraverse' | 'TSError'
  >;
  '@vue/compiler-core': Pick<typeof import('@vue/compiler-core'), 'baseParse' | 'ErrorCodes' | 'NodeTypes'>;
  acorn: Pick<typeof import('acorn'), 'Parser'>;
  'acorn-jsx': typeof import('acorn-jsx');
  esquery: typeof import('esquery');
  globals: typeof import('globals');
  htmlparser2: typeof import('htmlparser2');
  ignore: typeof import('ignore');
  svelte: Pick<typeof import('svelte/compiler'), 'parse'>;
  templates: typeof import('../lint/templates/index.ts');
}

export type TaskName = 'lint' | 'describe' | 'survey' | 'fix';

export type TaskReply = { value: unknown } | { failure: string } | { isTooDeep: true };

export interface NativeSyntax {
  lang: 'js' | 'jsx' | 'ts' | 'tsx' | 'dts';
  sourceType: 'module' | 'commonjs';
}

export interface NativeParse {
  /** In ESTree's form, with `start` and `end`. */
  program: { hashbang?: Range | null | undefined };
  comments: Range[];
}

/** What the core needs from the place where it runs. */
export interface Platform {
  load<Name extends keyof Libraries>(name: Name): Libraries[Name];
  /** A faster way to a valid text's tree. It may decline any text, and declines each one with an error. */
  parseNatively?(text: string, syntax: NativeSyntax): NativeParse | undefined;
  /** Does a task again, for a text that outgrew the stack. */
  onLargeStack?(task: TaskName, text: string, settings: LintSettings): TaskReply;
}

export let platform: Platform;

/** Each entry calls this once, before anything is linted. */
export function runOn(given: Platform): void {
  platform = given;
}

/** A library, loaded on first use. */
export function library<Name extends keyof Libraries>(name: Name): () => Libraries[Name] {
  let loaded: Libraries[Name] | undefined;
  return () => (loaded ??= platform.load(name));
}

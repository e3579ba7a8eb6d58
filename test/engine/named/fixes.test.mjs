import test from 'ava';
import { createSession, lintText } from 'hintkit';
import { createProject } from '../../support/index.mjs';

/** A row is a source and what `--fix` makes of it; or a source alone, which has a finding and has to stay. */
function fixes(title, options, filename, rows, files) {
  test(title, (t) => {
    const config = { esversion: 'latest', asi: true, ...options };
    const session = createSession({
      cwd: createProject(t, files),
      config,
      lookup: false,
      cache: false,
      fix: 'dry-run',
    });
    for (const [source, fixed] of rows.map((row) => [row].flat())) {
      const result = session.lintSource(filename, source);
      t.is(result.fixed, fixed, source);
      if (fixed === undefined)
        t.true(
          result.findings.some(({ level }) => level),
          source,
        );
    }
  });
}

const UNUSED = { rules: { 'no-unused-vars': 2 } };
const VERBATIM = {
  'tsconfig.json': { extends: './base.json' },
  'base.json': { compilerOptions: { verbatimModuleSyntax: true } },
};

fixes('unused imports go, and a module that may have a side effect is still loaded', UNUSED, 'a.jsx', [
  ["import { a, b, c, d } from 'a';\nb();", "import { b } from 'a';\nb();"],
  ["import {\n  a,\n  b, // why\n  c,\n} from 'a';\nb();", "import {\n  b, // why\n} from 'a';\nb();"],
  ["import a, { b } from 'a';\na();", "import a from 'a';\na();"],
  ["import a, * as b from 'a';\nb();", "import * as b from 'a';\nb();"],
  ["import a, { b, c } from './a.js';", "import './a.js';"],
  ["import a from 'a' with { type: 'css' }", "import 'a' with { type: 'css' }"],
  ["import a from 'a';\nimport b from 'a';\na();", "import a from 'a';\na();"],
  ["import fs from 'node:fs';\r\nimport { useState } from 'react';\r\nexport {};", 'export {};'],
  [
    "import React, { Box, Other } from 'react';\nshow(<Box />);",
    "import React, { Box } from 'react';\nshow(<Box />);",
  ],
  ["import fs from 'fs';\nimport os from 'os';\nshow(this);", 'export {};\nshow(this);'],
  [
    "import { a, b } from 'a'; // eslint-disable-line\nimport c from 'c';",
    "import { a, b } from 'a'; // eslint-disable-line\nimport 'c';",
  ],
  "import { a /* why */ } from 'a';",
  "import { A } from 'a';\n/** @param {A} a */\nexport const b = (a) => a;",
  "// @ts-expect-error It has no types.\nimport fs from 'fs';\nexport {};",
  "import a from 'a';\neval('a');",
  'export function a() { const b = load(); }',
]);

fixes('TypeScript drops an unused import anyway, so none is left bare', UNUSED, 'a.ts', [
  [
    "import { A, B } from 'a';\nimport C from 'c';\nexport let a: A;",
    "import { A } from 'a';\nexport let a: A;",
  ],
]);

fixes(
  'under verbatimModuleSyntax only an import of types goes whole',
  UNUSED,
  'a.ts',
  [
    [
      "import type { A } from 'a';\nimport b from 'b';\nimport { type C } from 'c';",
      "import 'b';\nimport 'c';",
    ],
  ],
  VERBATIM,
);

fixes('what only a template uses stays', UNUSED, 'a.vue', [
  [
    '<script setup>\nimport { MyBox, vFocus, a, b } from \'a\'\n</script><template><my-box v-focus :c="a" /></template>',
    '<script setup>\nimport { MyBox, vFocus, a } from \'a\'\n</script><template><my-box v-focus :c="a" /></template>',
  ],
]);

fixes('so does a store that Svelte subscribes to', UNUSED, 'a.svelte', [
  [
    "<script>\nimport { a, b, fade, c } from 'a'\nshow($b)\n</script><p transition:fade>{$a}</p>",
    "<script>\nimport { a, b, fade } from 'a'\nshow($b)\n</script><p transition:fade>{$a}</p>",
  ],
]);

fixes("and a component in Astro's markup", UNUSED, 'a.astro', [
  ["---\nimport { Box, Other } from 'a'\n---\n<Box />", "---\nimport { Box } from 'a'\n---\n<Box />"],
]);

fixes(
  "JSHint's option `unused` has the fix too",
  { esversion: 11, unused: true },
  'a.ts',
  [["import { a, b } from 'a';\nimport c from 'c';\nb();", "import { b } from 'a';\nimport 'c';\nb();"]],
  VERBATIM,
);

const CONSTANT = { rules: { 'prefer-const': 2 } };

fixes('`let` becomes `const` where that holds for all its names', CONSTANT, 'a.ts', [
  ['export let a = 1, { b } = c;', 'export const a = 1, { b } = c;'],
  ['for (let a of b) show(a);', 'for (const a of b) show(a);'],
  '{ let a = 1, b = 2; b++; }',
  '{ let a; a = 1; }',
  'let shared = 1;',
  "{ let a = 1; eval('a++'); }",
  'export namespace A { export let a = 1; }',
]);

fixes('a variable that a Vue template assigns to stays one', CONSTANT, 'a.vue', [
  [
    '<script setup>let a = 1; let b = 1; let c = 1; let d = null</script><template><p v-model="a" @click="b++" ref="d">{{ c }}</p></template>',
    '<script setup>let a = 1; let b = 1; const c = 1; let d = null</script><template><p v-model="a" @click="b++" ref="d">{{ c }}</p></template>',
  ],
]);

fixes("so do Svelte's props and bindings", CONSTANT, 'a.svelte', [
  [
    '<script>export let a = 1; let b = 1; let c = 1; let d = 1</script><input bind:value={b} on:click={() => c++}>{a}{d}',
    '<script>export let a = 1; let b = 1; let c = 1; const d = 1</script><input bind:value={b} on:click={() => c++}>{a}{d}',
  ],
]);

test('a bindable prop stays a variable, since its parent assigns it', (t) => {
  const text = '<script>let { a = $bindable() } = $props()</script>{a}';
  const options = { esversion: 'latest', ...CONSTANT };
  t.deepEqual(
    lintText(text, { options, filename: 'a.svelte' }).findings.filter(({ level }) => level),
    [],
  );
});

const TYPES = { rules: { 'consistent-type-imports': 2 } };

fixes('types get an import of their own', TYPES, 'a.ts', [
  ["import { A, type B } from 'a';\nlet a: A | B;", "import type { A, B } from 'a';\nlet a: A | B;"],
  ["import * as A from 'a'\nlet a: A.B", "import type * as A from 'a'\nlet a: A.B"],
  [
    "import A, { B } from 'a';\nlet a: A | B;",
    "import type { B } from 'a';\nimport type A from 'a';\nlet a: A | B;",
  ],
  [
    "import a, {B, c} from 'a';\na(c as B);",
    "import type {B} from 'a';\nimport a, {c} from 'a';\na(c as B);",
  ],
  [
    "import {\r\n  A as B,\r\n  c,\r\n  d,\r\n} from 'a'\r\nc(d as B)",
    "import type {\r\n  A as B,\r\n} from 'a'\r\nimport {\r\n  c,\r\n  d,\r\n} from 'a'\r\nc(d as B)",
  ],
  "import { A, /* why */ b } from 'a';\nb(1 as A);",
]);

fixes(
  'or the word before each',
  { rules: { 'consistent-type-imports': [2, { fixStyle: 'inline-type-imports' }] } },
  'a.ts',
  [
    ["import { A, b } from 'a';\nb(1 as A);", "import { type A, b } from 'a';\nb(1 as A);"],
    ["import A from 'a';\nlet a: A;", "import type A from 'a';\nlet a: A;"],
  ],
);

fixes(
  'a module that the compiler would load is still loaded',
  TYPES,
  'a.ts',
  [
    ["import { A } from 'a';\nlet a: A;", "import { type A } from 'a';\nlet a: A;"],
    "import A from 'a';\nlet a: A;",
  ],
  VERBATIM,
);

fixes(
  'a second statement is not made where the config forbids one',
  { rules: { ...TYPES.rules, 'no-duplicate-imports': 2 } },
  'a.ts',
  ["import { A, b } from 'a';\nb(1 as A);"],
);

const SERVICE = "import { Store } from 'a';\n@Service()\nexport class A { constructor(store: Store) {} }";

fixes(
  'a type beside a decorator is marked where the tsconfig emits no metadata',
  TYPES,
  'a.ts',
  [[SERVICE, SERVICE.replace('import', 'import type')]],
  { 'tsconfig.json': {} },
);

test('and is a value where it does', (t) => {
  const cwd = createProject(t, { 'tsconfig.json': { compilerOptions: { emitDecoratorMetadata: true } } });
  const session = createSession({
    cwd,
    config: { esversion: 'latest', ...TYPES },
    lookup: false,
    cache: false,
  });
  t.deepEqual(session.lintSource('a.ts', SERVICE).findings, []);
});

fixes("Svelte's compiler loads a module whatever the tsconfig says", UNUSED, 'a.svelte', [
  ['<script lang="ts">import { a } from "./a";</script>', '<script lang="ts">import "./a";</script>'],
]);

fixes(
  'so may TypeScript, under a base that is not installed',
  UNUSED,
  'a.ts',
  [["import { a } from './a';", "import './a';"]],
  {
    'tsconfig.json': { extends: '@tsconfig/svelte/tsconfig.json' },
  },
);

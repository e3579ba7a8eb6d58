// Mutated programs, under random options from the schema, never make a session fail.
import { createRequire } from 'node:module';
import test from 'ava';
import { createSession, lintText } from 'hintkit';
import { loadTables } from '../../scripts/load-tables.mjs';
import { randomWords } from '../engine/support/grammar.mjs';
import { createRandom } from '../engine/support/random.mjs';
import { JAVASCRIPT, TSX, TYPESCRIPT } from '../engine/support/syntax-samples.mjs';
import { createProject, writeFiles } from '../support/index.mjs';
import { mutate } from './mutate.mjs';
import { randomConfig } from './random-config.mjs';

/** Another seed and more rounds make a longer search. */
const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = Number(process.env.ROUNDS ?? 300);

const schema = createRequire(import.meta.url)('hintkit/schema.json');
const { allCodes } = await loadTables();

/** The reference's examples lead into every rule, a new one too. */
const EXAMPLES = [...allCodes()]
  .filter(([code]) => code.startsWith('W'))
  .flatMap(([, entries]) => entries.flatMap(({ example }) => example ?? []));

const MODULES = [
  "const { x, y: { z } } = require('pkg');",
  "const b = require('./b.js'), { f } = require('./c'); b.f(f); module.exports = { b, ...require('./b') };",
  'exports.f = function (a) {}; module.exports.g = exports.h = 1;',
  "import d, { f } from './b.js'; import * as all from './c'; export * from './a.js'; f(d, all.g);",
  "export { f as default } from './c'; export const f = (a) => import('./b.js');",
];

const SCRIPTS = [EXAMPLES, EXAMPLES, EXAMPLES, JAVASCRIPT, MODULES];

/** Each file of the project, with the samples that its programs start from and the text around them. */
const FILES = {
  'a.js': { samples: SCRIPTS },
  'b.js': { samples: SCRIPTS },
  'c.ts': { samples: [EXAMPLES, TYPESCRIPT, MODULES] },
  'd.tsx': { samples: [EXAMPLES, TSX, TYPESCRIPT] },
  'e.vue': {
    samples: [EXAMPLES, TYPESCRIPT, MODULES],
    wrap: (code) =>
      `<template><a :b="c" @d="f(a)">{{ b }}</a></template>\n<script setup lang="ts">\n${code}\n</script>`,
  },
  'f.html': { samples: SCRIPTS, wrap: (code) => `<a onclick="f()"></a><script>\n${code}\n</script>` },
};

function randomSource(random, { samples, wrap = String }) {
  const program = () =>
    random.chance(0.15) ? randomWords(random).join(' ') : random.pick(random.pick(samples));
  return wrap(mutate(random.chance(0.3) ? `${program()}\n${program()}` : program(), random));
}

test('mutated programs under random options meet no internal error', async (t) => {
  const cwd = createProject(t, { 'package.json': { dependencies: { pkg: '1' } } });
  const random = createRandom(SEED);
  const codes = new Set();
  let parsed = 0;
  for (let round = 0; round < ROUNDS; round += 1) {
    const config = randomConfig(schema, random);
    const sources = Object.fromEntries(
      Object.entries(FILES).map(([name, file]) => [name, randomSource(random, file)]),
    );
    writeFiles(cwd, { ...sources, '.jshintrc': config });
    const modes = { fix: random.chance(0.5) && 'dry-run', reportUnusedDirectives: random.chance(0.5) };
    try {
      const session = createSession({ cwd, ...modes, extract: 'auto', cache: false, onNotice() {} });
      for (const { findings, data } of await session.lintFiles(Object.keys(FILES))) {
        if (random.chance(0.1)) data();
        if (!findings.some(({ fatal }) => fatal)) parsed += 1;
        for (const { code } of findings) codes.add(code);
      }
      lintText(sources['a.js'], { options: config });
    } catch (error) {
      t.log(JSON.stringify({ round, ...modes, config, sources }, null, 2));
      throw error.cause ?? error;
    }
  }
  // A search that only met syntax errors, or few rules, would show nothing.
  t.true(parsed > (ROUNDS * Object.keys(FILES).length) / 4, `${parsed} files parsed`);
  t.true(codes.size > 120, `${codes.size} codes`);
});

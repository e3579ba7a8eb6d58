import js from '@eslint/js';
import test from 'ava';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import typescript from 'typescript-eslint';
import { Tally, withoutDirectives } from '../../../scripts/agreement/compare.mjs';
import { mutate } from '../../../scripts/agreement/mutate.mjs';
import { SUITES } from '../../../scripts/agreement/suites.mjs';
import { loadTables } from '../../../scripts/load-tables.mjs';
import { createRandom } from '../support/random.mjs';
import { sourcesOf } from '../support/sources.mjs';

const { adoptRule } = await loadTables();

test('each recommended rule can be adopted, also with its defaults spelt out', (t) => {
  const configs = [js.configs.recommended, ...typescript.configs.recommended];
  for (const id of configs.flatMap(({ rules = {} }) => Object.keys(rules))) {
    const { meta, defaultOptions } = builtinRules.get(id) ?? typescript.plugin.rules[id.split('/')[1]];
    t.is(adoptRule(id, ['error', ...(meta.defaultOptions ?? defaultOptions ?? [])]).refusal, undefined, id);
  }
});

test('an adopted rule gets what it needs to find the same under a preset, and in that version of ESLint', (t) => {
  t.deepEqual(adoptRule('react-hooks/exhaustive-deps', 1), { name: 'exhaustive-deps', setting: 'warn' });
  t.deepEqual(adoptRule('no-self-assign', [2, { props: false }]).setting, [
    'error',
    { props: false, allowIdioms: false },
  ]);
  t.deepEqual(adoptRule('curly', [2, 'multi', 'consistent']).setting, [
    'error',
    { style: 'multi', branches: 'consistent' },
  ]);
  t.is(adoptRule('no-unused-vars', 2).setting, 'error');
  t.like(adoptRule('no-unused-vars', 2, 8).setting[1], { caughtErrors: 'none' });
  t.like(adoptRule('no-unused-vars', [2, { caughtErrors: 'all' }], 8).setting[1], { caughtErrors: 'all' });
  t.deepEqual(adoptRule('quotes', ['off', 'backtick']), { name: 'quotes', setting: 'off' });
});

test('a rule that hintkit cannot stand in for is refused with the reason', (t) => {
  t.regex(adoptRule('vue/no-v-html', 2).refusal, /no check 'vue\/no-v-html'/);
  for (const id of [
    'quotes',
    '@stylistic/semi',
    'ts/no-throw-literal',
    'react/jsx-no-undef',
    'import/no-unresolved',
  ])
    t.regex(adoptRule(id, 2).refusal, /finds other things/, id);
  t.regex(adoptRule('no-fallthrough', [2, { reportUnusedFallthroughComment: true }]).refusal, /takes false/);
  t.regex(adoptRule('no-console', [2, { future: true }]).refusal, /no option 'future'/);
});

// scripts/agreement/run.mjs does the same at a larger scale, and for the plugins.
test('the adopted rules agree with ESLint on mutations of old code, under each of their settings', (t) => {
  const { judge: createJudge, statements, heads } = SUITES.named;
  const judge = createJudge({});
  const random = createRandom(1);
  const texts = sourcesOf('grunt04/lib')
    .map(({ source }) => withoutDirectives(source))
    .filter((text) => text.length < 3000);
  const sources = Array.from({ length: 40 }, (_, index) => ({
    name: `${index}.js`,
    text: mutate(random.pick(texts), random, { statements, heads }),
  }));
  const tally = new Tally(judge.rules, judge.lintWithHintkit);
  judge.lint(sources).forEach((findings, index) => findings && tally.add(sources[index], findings));
  const shared = tally.rows.reduce((sum, row) => sum + row.shared, 0);
  const differences = tally.rows.flatMap(({ rule, missed, extra }) =>
    [...missed, ...extra].map((each) => `${rule} ${each}`),
  );
  t.true(shared > 2000, `${shared} findings`);
  t.true(differences.length <= shared * 0.01, differences.join('\n'));
});

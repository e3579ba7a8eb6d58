import test from 'ava';
import { createSession, lintText } from 'hintkit';

const options = { esversion: 'latest', quotmark: 'double', asi: false, sub: false };

function fix(filename, text, config) {
  const session = createSession({ config, lookup: false, cache: false, fix: 'dry-run' });
  return session.lintSource(filename, text).fixed ?? text;
}

const ROWS = [
  [
    'a.vue',
    `<template>\r\n<p :title="a['b']" @click="go('é')">{{ a['c'] }} a['d']</p></template><script>go('e')</script>`,
    `<template>\r\n<p :title="a.b" @click="go('é')">{{ a.c }} a['d']</p></template><script>go("e");</script>`,
  ],
  // The fix would reach over an entity.
  ['a.vue', '<template><p :title="a[&quot;b&quot;]" /></template>'],
  [
    'a.svelte',
    `<script>let a = 'é'</script>{#each a['b'] as c}<p title="x {c['d']}">c['d']</p>{/each}`,
    `<script>let a = "é";</script>{#each a.b as c}<p title="x {c.d}">c['d']</p>{/each}`,
  ],
  [
    'a.astro',
    `---\nlet a = 'é𝒳'\n---\n<p title='é'>{a.map((c) => <b>{c + .5} .5</b>, 5.)}</p><script>go('e')</script>`,
    `---\nlet a = "é𝒳";\n---\n<p title='é'>{a.map((c) => <b>{c + 0.5} .5</b>, 5)}</p><script>go("e");</script>`,
  ],
  // A component with a syntax error is left as it is.
  ['a.vue', '<template>{{ 1 + }}</template><script>go()</script>'],
  ['a.svelte', '<script>go()</script>{#if a}'],
];

test('fixes change the code of a component, and never its markup', (t) => {
  for (const [filename, text, fixed = text] of ROWS) t.is(fix(filename, text, options), fixed);
});

test('a finding in markup has the span and the line of the file', (t) => {
  const text = '<template>\n\t<p :user-id>é {{ total }}</p>\n</template>';
  const { findings } = lintText(text, { filename: 'a.vue', options: { extends: 'hintkit:recommended' } });
  t.deepEqual(
    findings.map(({ line, startColumn, endColumn, evidence }) => [
      line,
      evidence.slice(startColumn - 1, endColumn - 1),
    ]),
    [
      [2, 'user-id'],
      [2, 'total'],
    ],
  );
});

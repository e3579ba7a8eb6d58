import test from 'ava';
import fc from 'fast-check';
import { lintText } from 'hintkit';
import { randomWords } from './support/grammar.mjs';
import { createRandom, randomOptions } from './support/random.mjs';

const SAMPLES = {
  'a.ts':
    'export class A<T> { constructor(private a: T, b?: 1) {} @c m(): void { (this.a as any)!.d = <T>e; } }\nenum F { G }',
  'a.jsx': 'import A from \'a\';\nexport default () => <A.B c="1" {...d}>{/* e */}f &amp; <g /></A.B>;',
  'a.vue':
    '<template><a-b :c="d">{{ e < f }}</a-b></template>\r\n<script setup>\r\n\tconst d = 1\r\n</script>',
  'a.html': '<p>\n\t<script>\n\t\ta()\n\t</script><script type="module">b()</script>',
  'a.json': '{ "a": [1, -2.5, "\\n"], "b": { "__proto__": null } }',
};

const INSERTS = [
  '(',
  ')',
  '{',
  '}',
  '`',
  '${',
  '"',
  '/',
  '/*',
  '\\',
  '\r',
  '\u2028',
  '\0',
  '😀',
  '<',
  '#',
  '@',
  '=>',
  '// jshint ignore:line\n',
  '/* jshint ignore:start */',
  '/* jshint ignore:end */',
  '/* jshint maxlen: 9, modern: true */',
];

const edit = fc.record({
  at: fc.nat(),
  cut: fc.oneof(fc.nat(6), fc.constant(Infinity)),
  text: fc.constantFrom('', ...INSERTS),
});

function mutate(source, edits) {
  return edits.reduce((text, { at, cut, text: inserted }) => {
    const offset = at % (text.length + 1);
    return text.slice(0, offset) + inserted + text.slice(offset + cut);
  }, source);
}

function holdsFor(source, filename, random) {
  const options = { ...randomOptions(random), modern: random.chance(0.5), arity: true, undefkey: true };
  const settings = { options, filename, extract: 'auto', reportUnusedDirectives: true };
  const lines = source.split(/\r\n|\r|\n/);
  return lintText(source, settings).findings.every(
    ({ line, column }) => line === 0 || (column >= 1 && column <= lines[line - 1].length + 1),
  );
}

test('mutated programs never crash the engine, and every position lies inside the file', (t) => {
  const property = fc.property(fc.nat(), fc.array(edit, { maxLength: 2 }), (seed, edits) => {
    const random = createRandom(seed);
    return holdsFor(mutate(randomWords(random).join(' '), edits), 'a.js', random);
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 3000 }));
});

test('the same holds for each other language', (t) => {
  const sample = fc.constantFrom(...Object.entries(SAMPLES));
  const property = fc.property(
    sample,
    fc.nat(),
    fc.array(edit, { maxLength: 3 }),
    ([filename, source], seed, edits) => holdsFor(mutate(source, edits), filename, createRandom(seed)),
  );
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 2000 }));
});

import test from 'ava';
import { createSession } from 'hintkit';
import { randomWords } from './support/grammar.mjs';
import { createRandom } from './support/random.mjs';
import { isValid, parseAny, sourcesOf } from './support/sources.mjs';

function fixerFor(config) {
  const session = createSession({
    config: { esversion: 11, ...config },
    lookup: false,
    cache: false,
    fix: 'dry-run',
  });
  return (source, filename = 'a.js') => session.lintSource(filename, source).fixed ?? source;
}

const CASES = [
  [{}, 'a()\nfunction f() { return b };', 'a();\nfunction f() { return b; }'],
  [
    {},
    "x = [.5, 5., 5..a, new A, new new B, a['b'], a?.['c']];",
    'x = [0.5, 5, 5.0.a, new A(), new new B()(), a.b, a?.c];',
  ],
  [{}, 'function f() { return.5; }', 'function f() { return 0.5; }'],
  [
    { curly: true },
    'if (a) b(); else if (c) for (;;) d()',
    'if (a) { b(); } else if (c) { for (;;) { d(); } }',
  ],
  [
    { curly: true },
    '\tif (a) // why\r\n\t\tb(); // how\r\nc();',
    '\tif (a) { // why\r\n\t\tb(); // how\r\n\t}\r\nc();',
  ],
  [{ quotmark: 'single' }, `x = "it's \\"so\\"";`, `x = 'it\\'s "so"';`],
  [{ trailingcomma: true }, 'x = [{ a: (1) }];', 'x = [{ a: (1), },];'],
  [{ esversion: 3 }, 'x = [1, { a: 2, },];', 'x = [1, { a: 2 }];'],
];

test('each fix gives the expected text', (t) => {
  for (const [config, source, expected] of CASES) t.is(fixerFor(config)(source), expected);
});

test('what is not safe to fix is left', (t) => {
  const fix = fixerFor({ esversion: 3, ignoreDelimiters: [{ start: '<%', end: '%>' }] });
  for (const source of [
    "function f() { ; 'use strict'; }",
    "x = 1['a'] + b[/* why */ 'c'];",
    "x = a['b']in c;",
    'x = [1, , 2];',
    'a() // jshint ignore:line',
    'a() <%= suffix %>\nb();',
    'a()\nvar = 1;',
    'function f() {\n  return\n  [a];\n}',
  ]) {
    t.is(fix(source), source);
  }
});

test('scripts in markup, and TypeScript, are fixed in place', (t) => {
  const fix = fixerFor({ esversion: 'latest' });
  t.is(
    fix('<template>a</template>\n<script>\n\ta()\n</script>', 'a.vue'),
    '<template>a</template>\n<script>\n\ta();\n</script>',
  );
  t.is(fix('type A = 1\nx = new Map<A, A>', 'a.ts'), 'type A = 1;\nx = new Map<A, A>();');
});

/** The syntax tree, without the differences that fixes are meant to make, and with the comments. */
function meaningOf(source) {
  const joined = (node) =>
    node.type === 'BinaryExpression'
      ? joined(node.left) + joined(node.right)
      : typeof node.value === 'string'
        ? node.value
        : '?';
  return JSON.stringify(parseAny(source), (key, value) => {
    if (['start', 'end', 'raw'].includes(key)) return undefined;
    if (typeof value === 'bigint') return `${value}n`;
    if (Array.isArray(value)) return value.filter((item) => item?.type !== 'EmptyStatement');
    while (value?.type === 'BlockStatement' && ['body', 'consequent', 'alternate'].includes(key)) {
      const [only = { type: 'EmptyStatement' }, second] = value.body.filter(
        ({ type }) => type !== 'EmptyStatement',
      );
      if (second) break;
      value = only;
    }
    if (value?.type !== 'MemberExpression') return value;
    const name = value.computed ? joined(value.property) : value.property.name;
    return /^[\w$]+$/.test(name) ? { ...value, computed: false, property: name } : value;
  });
}

const fixAll = fixerFor({ curly: true, quotmark: 'double', trailingcomma: true });

function assertMeaningKept(t, source, label) {
  const fixed = fixAll(source);
  t.true(meaningOf(fixed) === meaningOf(source), label);
  t.true(fixAll(fixed) === fixed, `a second run changes ${label}`);
  return fixed !== source;
}

test('fixes keep the syntax tree of real packages', (t) => {
  const files = sourcesOf('grunt/lib', 'semver/ranges', 'postcss/lib', 'picomatch/lib');
  t.true(files.filter(({ file, source }) => assertMeaningKept(t, source, file)).length > 40);
});

test('fixes keep the syntax tree of random programs', (t) => {
  const sources = Array.from({ length: 2000 }, (_, seed) => randomWords(createRandom(seed)).join(' ')).filter(
    isValid,
  );
  t.true(sources.filter((source) => assertMeaningKept(t, source, source)).length > 400);
});

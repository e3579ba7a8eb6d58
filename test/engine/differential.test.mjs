// hintkit against the real JSHint, as a black box: the same codes, places and arguments.
import test from 'ava';
import { JSHINT } from 'hintkit';
import real from 'jshint';
import { isSound, isValid, sourcesOf } from './support/sources.mjs';
import { NOT_CODE, withDirectives } from './support/directives.mjs';
import { randomWords } from './support/grammar.mjs';
import { createRandom, randomOptions } from './support/random.mjs';

function findingsOf(lint, source, options) {
  lint(source, { ...options });
  const texts = lint.errors.map(
    ({ code, line, character, a, b }) => `${code} ${line}:${character} ${a} ${b}`,
  );
  return [...new Set(texts)].sort();
}

/** Where the two differ on one input. Undefined where it is not valid code that JSHint understands. */
function differences(source, options) {
  if (!isValid(source.replaceAll(NOT_CODE, ''))) return undefined;
  const theirs = findingsOf(real.JSHINT, source, options);
  if (!isSound(theirs) || real.JSHINT.data().json) return undefined;
  const ours = findingsOf(JSHINT, source, options);
  const only = (these, those) => these.filter((finding) => !those.includes(finding));
  return { missing: only(theirs, ours), extra: only(ours, theirs) };
}

function compare(t, source, options, label) {
  const found = differences(source, options);
  if (found) t.deepEqual(found, { missing: [], extra: [] }, `${label} under ${JSON.stringify(options)}`);
  return found !== undefined;
}

test('random programs under random option mixes', (t) => {
  let compared = 0;
  for (let seed = 0; seed < 3000; seed++) {
    const random = createRandom(seed);
    const source = randomWords(random).join(' ');
    if (compare(t, source, randomOptions(random), source)) compared++;
  }
  t.true(compared > 1200, `only ${compared} programs were compared`);
});

// A directive in the middle of a statement may reach less far back than in JSHint, but green stays green.
test('directives of every kind, at every place, raise nothing that JSHint does not', (t) => {
  const results = Array.from({ length: 3000 }, (_, seed) => {
    const random = createRandom(seed);
    const source = withDirectives(randomWords(random), random).join(' ');
    const options = randomOptions(random);
    const found = differences(source, options);
    if (found) t.deepEqual(found.extra, [], `${source} under ${JSON.stringify(options)}`);
    return found ?? [];
  }).flat();
  const agreed = results.filter(({ missing }) => missing.length === 0).length;
  t.true(results.length > 1200 && agreed > results.length * 0.98, `${agreed} of ${results.length} agree`);
});

test('the sources of installed packages under random option mixes', (t) => {
  const files = sourcesOf(
    'grunt/lib',
    'picomatch/lib',
    'vinyl/lib',
    'undertaker/lib',
    'semver/ranges',
    'postcss/lib',
  );
  const random = createRandom(1);
  const compared = files.filter(({ file, source }) => compare(t, source, randomOptions(random), file));
  t.true(
    compared.length > files.length * 0.9,
    `only ${compared.length} of ${files.length} files were compared`,
  );
});

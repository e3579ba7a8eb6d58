// hintkit against the real JSHint, as a black box: the same codes, places and arguments.
import test from 'ava';
import { JSHINT } from 'hintkit';
import real from 'jshint';
import { isValid, sourcesOf } from './support/sources.mjs';
import { randomWords } from './support/grammar.mjs';
import { createRandom, randomOptions } from './support/random.mjs';

/** With any other error, JSHint has met a syntax error or has lost its way, and is no guide. */
const SOUND_ERRORS = new Set(['E007', 'E008', 'E010', 'E013', 'E034', 'E056', 'E060']);

function findingsOf(lint, source, options) {
  lint(source, { ...options });
  const texts = lint.errors.map(
    ({ code, line, character, a, b }) => `${code} ${line}:${character} ${a} ${b}`,
  );
  return [...new Set(texts)].sort();
}

const isSound = (findings) =>
  findings.every((finding) => finding[0] !== 'E' || SOUND_ERRORS.has(finding.slice(0, 4)));

/** Compares the two on one input. False where the input is not valid code that JSHint understands. */
function compare(t, source, options, label) {
  if (!isValid(source)) return false;
  const theirs = findingsOf(real.JSHINT, source, options);
  if (!isSound(theirs) || real.JSHINT.data().json) return false;
  const ours = findingsOf(JSHINT, source, options);
  const only = (these, those) => these.filter((finding) => !those.includes(finding));
  t.deepEqual(
    { missing: only(theirs, ours), extra: only(ours, theirs) },
    { missing: [], extra: [] },
    `${label} under ${JSON.stringify(options)}`,
  );
  return true;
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

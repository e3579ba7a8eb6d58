import test from 'ava';
import { lintText } from 'hintkit';
import jshint from 'jshint';

/** Takes the `«W033»` marks out of a source, and returns the findings that they stand for. */
export function readMarks(marked) {
  const expected = [];
  let source = '';
  marked.split(/«(\w+)»/).forEach((part, index) => {
    const lines = source.split(/\r\n|\r|\n/);
    if (index % 2) expected.push(`${lines.length}:${lines.at(-1).length + 1} ${part}`);
    else source += part;
  });
  return { source, expected: expected.sort() };
}

export const placesOf = (findings) =>
  findings.map(({ line, character, code }) => `${line}:${character} ${code}`).sort();

function check(t, marked, { codes, options, filename, extract, jshint: isShared }) {
  const { source, expected } = readMarks(marked);
  const isJudged = ({ code }) => !codes || codes.includes(code) || code === 'E024';
  t.deepEqual(
    placesOf(lintText(source, { options, filename, extract }).findings.filter(isJudged)),
    expected,
    marked,
  );
  if (!isShared) return;
  jshint.JSHINT(source, { ...options });
  t.deepEqual(
    [...new Set(placesOf(jshint.JSHINT.errors.filter(isJudged)))],
    expected,
    `JSHint on: ${marked}`,
  );
}

/**
 * Tests two tables of sources, in which each expected finding is marked at its place. A row is a source,
 * or options and a source. With `codes`, other findings are passed over.
 */
export function examples(title, { passing = [], failing = [], options: shared = {}, ...settings }) {
  test(title, (t) => {
    for (const row of [...passing, ...failing]) {
      const [options, marked] = typeof row === 'string' ? [{}, row] : row;
      t.is(marked.includes('«'), failing.includes(row), `in the wrong table: ${marked}`);
      check(t, marked, { ...settings, options: { esversion: 11, ...shared, ...options } });
    }
  });
}

/** The same, for behaviour that is JSHint's: the real one has to agree with each row. */
export const sharedExamples = (title, table) => examples(title, { ...table, jshint: true });

import test from 'ava';
import { Linter } from 'eslint';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import { lintText } from 'hintkit';
import typescript from 'typescript-eslint';
import { placesOf, readMarks } from './examples.mjs';

export const lintWith = (rules, source, filename = 'a.js', settings) =>
  lintText(source, { options: { esversion: 'latest', rules }, filename, ...settings }).findings;

/** The lines on which the rule of that name reports; undefined if neither ESLint nor typescript-eslint has one. */
function linesOfOriginal(name, setting, source, filename) {
  const isTyped = filename.endsWith('.ts');
  const id = isTyped && name in typescript.plugin.rules ? `typescript/${name}` : name;
  if (!/\.[jt]s$/.test(filename) || (id === name && !builtinRules.has(name))) return undefined;
  const config = {
    files: ['*.*'],
    plugins: { typescript: typescript.plugin },
    languageOptions: isTyped ? { parser: typescript.parser } : {},
    rules: { [id]: setting },
  };
  return new Linter()
    .verify(source, config, filename)
    .map(({ line, fatal, message }) => (fatal ? message : line));
}

/**
 * Tests a check as `rules` names it, by two tables. A row is a source with each finding marked at its place, after
 * the check's options, if it has any. Where ESLint has the rule, that has to report on the same lines.
 */
export function rule(name, { passing, failing, filename = 'a.js' }) {
  test(`${name} in ${filename}`, (t) => {
    for (const row of [...passing, ...failing]) {
      const options = [row].flat();
      const marked = options.pop();
      const setting = ['error', ...options];
      const { source, expected } = readMarks(marked);
      t.is(expected.length > 0, failing.includes(row), `in the wrong table: ${marked}`);
      const findings = lintWith({ [name]: setting }, source, filename).filter(
        ({ level, code }) => level || code === 'E024' || code === 'E002',
      );
      t.deepEqual(placesOf(findings), expected, marked);
      const theirs = linesOfOriginal(name, setting, source, filename);
      if (theirs)
        t.deepEqual(
          theirs,
          findings.map(({ line }) => line),
          `ESLint on: ${marked}`,
        );
    }
  });
}

// Of a line of over 240 characters, a baseline holds only the part around each finding.
import test from 'ava';
import { createRandom } from '../engine/support/random.mjs';
import { createProject, readFile, writeFiles } from '../support/index.mjs';
import { lintIn } from './helpers.mjs';

const CONFIG = { undef: true, curly: true, eqeqeq: true, quotmark: 'single', expr: true };
const options = { baseline: 'baseline.json', cache: false };

/** Statements with findings that have a fix, findings that have none, or both. `N` stands for a number. */
const STATEMENTS = [
  'go(N);',
  'go("N");',
  'if (a == N) go();',
  'a["keyN"] = a["b"]["c"];',
  'a = .N + 10. + 0.5;',
  'a = new Date;;',
  'while (a != N) a = b;',
  '(function () { return a })();',
  "a = 'a text of some length,   with runs of spaces,\t\tN';",
];

async function withBaseline(t, files) {
  const dir = createProject(t, { '.jshintrc': CONFIG, ...files });
  await lintIn(dir, ['.'], { ...options, updateBaseline: true });
  return dir;
}

test('fixes make no finding new, whether the line is long before them, after them or both', async (t) => {
  const { below, pick } = createRandom(21);
  const line = (count, choices) =>
    Array.from({ length: count }, () => pick(choices).replace('N', below(12))).join(' ');
  const files = Object.fromEntries(
    Array.from({ length: 120 }, (_, index) => {
      const choices = index % 3 === 0 ? [pick(STATEMENTS), pick(STATEMENTS)] : STATEMENTS;
      return [`${index}.js`, `${line(8 + below(index % 2 ? 8 : 60), choices)}\n`];
    }),
  );
  const dir = await withBaseline(t, files);
  t.deepEqual((await lintIn(dir, ['.'], { ...options, fix: true })).found, []);
  t.true(Object.keys(files).filter((name) => readFile(dir, name) !== files[name]).length > 100);

  await lintIn(dir, ['.'], { ...options, pruneBaseline: true });
  t.deepEqual((await lintIn(dir, ['.'], options)).found, []);
});

test('a finding is still new if it is added to a long line, or the code around it changes', async (t) => {
  const padding = (name) => `var ${name} = [${Array.from({ length: 60 }, (_, n) => `'${name}${n}'`)}];`;
  const dir = await withBaseline(t, { 'a.js': `${padding('a')} go(1); ${padding('b')}\n` });
  const columns = async (text) => {
    writeFiles(dir, { 'a.js': text });
    const { results } = await lintIn(dir, ['.'], options);
    return results[0].findings.map(({ column }) => column - 1);
  };
  const added = `go(1); ${padding('a')} go(1); ${padding('b')} go(1);`;
  t.deepEqual(await columns(added), [0, added.lastIndexOf('go')]);
  const changed = `${padding('a')} go(2); ${padding('b')}`;
  t.deepEqual(await columns(changed), [changed.indexOf('go')]);
});

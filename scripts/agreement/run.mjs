// Compares hintkit's checks with the rules of other linters that they are named after. See docs/comparison.md.
import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parse as parseTypeScript } from '@typescript-eslint/typescript-estree';
import { createRandom } from '../../test/engine/support/random.mjs';
import { Cache } from './cache.mjs';
import { printRows, Tally, withoutDirectives } from './compare.mjs';
import { recordFigures } from './figures.mjs';
import { EXPRESSIONS } from './mistakes.mjs';
import { mutate } from './mutate.mjs';
import { SUITES } from './suites.mjs';

const USAGE = `node scripts/agreement/run.mjs ${Object.keys(SUITES).join('|')} [OPTION…] FOLDER…
  --mutants N     also compare N mutants of the files
  --seed N        choose other mutants
  --sample N      take at most N files of each folder
  --only PATTERN  compare only these rules, in the suites named…
  --list N        show N differences for each rule
  --record        keep the figures for docs/comparison.md; not with --only
  --tools FOLDER  where the plugins, parsers and oxlint are installed
  --cache FOLDER  where the judges' answers are kept`;
const [LARGEST_FILE, LARGEST_MUTANT, LONGEST_LINE] = [300_000, 5000, 2000];

const {
  values: flags,
  positionals: [suiteName, ...folders],
} = parseArgs({
  allowPositionals: true,
  options: {
    mutants: { type: 'string', default: '0' },
    seed: { type: 'string', default: '1' },
    sample: { type: 'string', default: 'Infinity' },
    only: { type: 'string', default: '.' },
    list: { type: 'string', default: '0' },
    record: { type: 'boolean' },
    tools: { type: 'string', default: '.' },
    cache: { type: 'string', default: path.join(homedir(), '.cache/hintkit-agreement') },
  },
});
const suite = SUITES[suiteName];
if (!suite || folders.length === 0 || (flags.record && flags.only !== '.')) {
  console.error(`Usage: ${USAGE}`);
  process.exit(2);
}
const cache = new Cache(flags.cache);

const isMinified = (text) => text.split('\n').some((line) => line.length > LONGEST_LINE);

function sourcesIn(folder) {
  const all = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && suite.files.test(entry.name))
    .map((entry) => path.join(entry.parentPath ?? entry.path, entry.name))
    .sort()
    .map((name) => ({ name, text: readFileSync(name, 'utf8').replace(/^\ufeff/, '') }))
    .filter(
      ({ text }) => text.length < LARGEST_FILE && !isMinified(text) && (suite.holds?.test(text) ?? true),
    );
  const step = Math.max(1, Math.ceil(all.length / Number(flags.sample)));
  return all
    .filter((_, index) => index % step === 0)
    .map(({ name, text }) => ({ name, text: withoutDirectives(text) }));
}

function mutantsOf(sources) {
  const random = createRandom(Number(flags.seed));
  const small = sources.filter(({ text }) => text.length < LARGEST_MUTANT && /\breturn\b/.test(text));
  const { statements, heads } = suite;
  return cache.get([flags.seed, flags.mutants, small, statements, heads, EXPRESSIONS], () =>
    Array.from({ length: small.length && Number(flags.mutants) }, (_, index) => {
      const { name, text } = random.pick(small);
      const parse = /\.tsx?$/.test(name)
        ? (code) => parseTypeScript(code, { range: true, filePath: name })
        : undefined;
      return {
        name: `mutant-${index}-${path.basename(name)}`,
        text: mutate(text, random, { parse, statements, heads }),
      };
    }),
  );
}

const judge = await suite.judge({ tools: flags.tools, only: new RegExp(flags.only) });
const real = folders.map(sourcesIn);
const tally = new Tally(judge.rules, judge.lintWithHintkit);
const batches = [...real, mutantsOf(real.flat())];
for (const sources of batches) {
  const answers = cache.answersOf(judge, sources, suiteName);
  sources.forEach((source, index) => answers[index] && tally.add(source, answers[index]));
}

const lineCount = real.flat().reduce((sum, { text }) => sum + text.split('\n').length, 0);
console.log(`${real.flat().length} files of ${lineCount} lines, and ${batches.at(-1).length} mutants`);
printRows(tally.rows, Number(flags.list));
if (flags.record) {
  const facts = {
    projects: real.filter(({ length }) => length).length,
    lines: lineCount,
    sample: Number(flags.sample),
    mutants: batches.at(-1).length,
  };
  recordFigures(suiteName, tally.rows, facts);
}

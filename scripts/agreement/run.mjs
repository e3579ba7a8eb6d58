// Compares the rules of `bugs` and `suspect` with the linters that they come from. See docs/comparison.md.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parse as parseTypeScript } from '@typescript-eslint/typescript-estree';
import { createRandom } from '../../test/engine/support/random.mjs';
import { Tally, withoutDirectives } from './compare.mjs';
import { eslintJudge, NEW_RULES, oxlintJudge, reactJudge, typescriptJudge } from './judges.mjs';
import { mutate } from './mutate.mjs';
import { REACT, STATEMENTS, TYPESCRIPT } from './mistakes.mjs';

const SUITES = {
  eslint: { judge: () => eslintJudge(NEW_RULES), files: /\.[cm]?js$/ },
  typescript: {
    judge: typescriptJudge,
    files: /\.tsx?$/,
    statements: [...STATEMENTS, ...TYPESCRIPT, ...TYPESCRIPT],
  },
  react: { judge: reactJudge, files: /\.(?:jsx?|tsx?)$/, holds: /from ['"]react['"]/, statements: REACT },
  oxlint: { judge: oxlintJudge, files: /\.(?:[cm]?js|tsx?)$/ },
};

const USAGE = `node scripts/agreement/run.mjs ${Object.keys(SUITES).join('|')} [--mutants N] [--seed N] [--tools FOLDER] [--cache FOLDER] [--list N] FOLDER…`;
const LEAST_AGREEMENT = 0.98;
const [LARGEST_FILE, LARGEST_MUTANT] = [300_000, 5000];

const {
  values: flags,
  positionals: [suiteName, ...folders],
} = parseArgs({
  allowPositionals: true,
  options: {
    mutants: { type: 'string', default: '0' },
    seed: { type: 'string', default: '1' },
    tools: { type: 'string', default: '.' },
    cache: { type: 'string', default: path.join(homedir(), '.cache/hintkit-agreement') },
    list: { type: 'string', default: '0' },
  },
});
const suite = SUITES[suiteName];
if (!suite || folders.length === 0) {
  console.error(`Usage: ${USAGE}`);
  process.exit(2);
}

function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && suite.files.test(entry.name))
    .map((entry) => path.join(entry.parentPath ?? entry.path, entry.name))
    .sort()
    .map((name) => ({ name, text: withoutDirectives(readFileSync(name, 'utf8').replace(/^\ufeff/, '')) }))
    .filter(({ text }) => text.length < LARGEST_FILE && (suite.holds?.test(text) ?? true));
}

/** The answers for a batch are kept on disk, since the judges take far longer than hintkit. */
function cached(key, compute) {
  const file = path.join(
    flags.cache,
    `${createHash('sha256').update(JSON.stringify(key)).digest('hex')}.json`,
  );
  mkdirSync(flags.cache, { recursive: true });
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(compute()));
  return JSON.parse(readFileSync(file, 'utf8'));
}

function mutantsOf(sources) {
  const random = createRandom(Number(flags.seed));
  const small = sources.filter(({ text }) => text.length < LARGEST_MUTANT && /\breturn\b/.test(text));
  const { statements } = suite;
  return cached(
    [
      flags.seed,
      flags.mutants,
      small,
      statements,
      readFileSync(new URL('mistakes.mjs', import.meta.url), 'utf8'),
    ],
    () =>
      Array.from({ length: small.length && Number(flags.mutants) }, (_, index) => {
        const { name, text } = random.pick(small);
        const parse = /\.tsx?$/.test(name)
          ? (code) => parseTypeScript(code, { range: true, filePath: name })
          : undefined;
        return {
          name: `mutant-${index}-${path.basename(name)}`,
          text: mutate(text, random, { parse, statements }),
        };
      }),
  );
}

const judge = await suite.judge(flags.tools);
const real = folders.map(sourcesIn);
const tally = new Tally(judge.rules);
const batches = [...real, mutantsOf(real.flat())];
for (const sources of batches) {
  const answers = cached([judge.rules, sources], () => judge.lint(sources));
  sources.forEach((source, index) => answers[index] && tally.add(source, answers[index]));
}

const percent = (share) => `${(share * 100).toFixed(1)}%`.padStart(7);
const lineCount = real.flat().reduce((sum, { text }) => sum + text.split('\n').length, 0);
console.log(`${real.flat().length} files of ${lineCount} lines, and ${batches.at(-1).length} mutants`);
console.log(`${'rule'.padEnd(36)} shared  of theirs  of ours`);
for (const { rule, shared, missed, extra, ofTheirs, ofOurs } of tally.rows) {
  console.log(`${rule.padEnd(36)} ${String(shared).padStart(6)}    ${percent(ofTheirs)}  ${percent(ofOurs)}`);
  for (const place of missed.slice(0, Number(flags.list))) console.log(`  missed ${place}`);
  for (const place of extra.slice(0, Number(flags.list))) console.log(`  extra  ${place}`);
  if (Math.min(ofTheirs, ofOurs) < LEAST_AGREEMENT) process.exitCode = 1;
}

// Compares the two checks across files with eslint-plugin-import, on copies of projects. See docs/comparison.md.
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { lintFiles } from 'hintkit';
import { createRandom } from '../../test/engine/support/random.mjs';
import { printRows, Tally, withoutDirectives } from './compare.mjs';
import { recordFigures } from './figures.mjs';

const USAGE = `node scripts/agreement/across.mjs --tools FOLDER [--mutants N] [--seed N] [--list N] [--record] PROJECT…
The folder has eslint@9, @typescript-eslint/parser, eslint-plugin-import and eslint-import-resolver-typescript.`;

const { values: flags, positionals: projects } = parseArgs({
  allowPositionals: true,
  options: {
    record: { type: 'boolean' },
    tools: { type: 'string' },
    mutants: { type: 'string', default: '0' },
    seed: { type: 'string', default: '1' },
    list: { type: 'string', default: '0' },
  },
});
if (!flags.tools || projects.length === 0) {
  console.error(`Usage: ${USAGE}`);
  process.exit(2);
}
const load = createRequire(path.resolve(flags.tools, 'package.json'));
const random = createRandom(Number(flags.seed));

const EXTENSIONS = ['.js', '.jsx', '.mjs', '.ts', '.tsx'];
const FOR_TOOLS = /config\.|\.stories\.|\.d\.ts$|\/(?:__mocks__|migrations|seeds)\//;
const CASES = [
  ['no-cycle', {}],
  ['no-cycle', { maxDepth: 1 }],
  ['no-cycle', { maxDepth: 3, allowUnsafeDynamicCyclicDependency: true, ignore: ['utils'] }],
  ['no-unused-exports', {}],
].map(([name, options]) => ({ name, options, label: `${name} ${JSON.stringify(options)}` }));

const isSource = (name) => EXTENSIONS.includes(path.extname(name));

/** Only code and tsconfigs, so that ESLint finds none of the project's own configs to run. */
function copyOf(project) {
  const copy = realpathSync(mkdtempSync(path.join(tmpdir(), 'hintkit-across-')));
  const filter = (from) =>
    !/^(?:\.|node_modules$)/.test(path.basename(from)) &&
    (statSync(from, { throwIfNoEntry: false })?.isDirectory() ||
      isSource(from) ||
      /[jt]sconfig.*\.json$/.test(from));
  cpSync(project, copy, { recursive: true, filter });
  const files = readdirSync(copy, { recursive: true }).map((name) => path.join(copy, name));
  const sources = files.filter((file) => isSource(file) && statSync(file).isFile()).sort();
  for (const file of sources) writeFileSync(file, withoutDirectives(readFileSync(file, 'utf8')));
  writeFileSync(path.join(copy, 'package.json'), '{ "exports": {} }');
  writeFileSync(path.join(copy, '.eslintrc.json'), '{ "root": true }');
  return { copy, sources };
}

/** Gives modules a new export each, which is mostly imported by a neighbour, in one of several ways. */
function mutate(sources) {
  const modules = sources.filter(
    (file) => !file.endsWith('.d.ts') && /^(?:import|export) /m.test(readFileSync(file, 'utf8')),
  );
  for (let count = 0; count < Math.min(Number(flags.mutants), modules.length / 4); count++) {
    const index = random.below(modules.length);
    const [target, importer] = [modules[index], modules[(index + 1 + random.below(6)) % modules.length]];
    const from = `./${path.relative(path.dirname(importer), target)}`.replace(/\.[jt]sx?$/, '');
    const name = `made${count}`;
    const uses = [
      '',
      `import { ${name} } from '${from}';`,
      `export { ${name} as other${count} } from '${from}';`,
    ];
    appendFileSync(target, `\nexport const ${name} = 1;\n`);
    if (importer !== target) appendFileSync(importer, `\n${random.pick(uses)}\n`);
  }
}

/** Each case needs a run of its own: within one, the plugin answers only for the first `no-cycle`. */
function lintWithPlugin(copy, sources, { name, options }) {
  const resolver = { project: `${copy}/**/[jt]sconfig.json`, noWarnOnMultipleProjects: true };
  const eslint = new (load('eslint').ESLint)({
    cwd: copy,
    overrideConfigFile: true,
    overrideConfig: {
      files: ['**/*.*'],
      languageOptions: {
        parser: load('@typescript-eslint/parser'),
        parserOptions: { ecmaFeatures: { jsx: true } },
      },
      plugins: { import: load('eslint-plugin-import') },
      settings: {
        'import/extensions': EXTENSIONS,
        'import/resolver': { [load.resolve('eslint-import-resolver-typescript')]: resolver },
      },
      rules:
        name === 'no-cycle'
          ? { 'import/no-cycle': [2, options] }
          : { 'import/no-unused-modules': [2, { unusedExports: true, src: sources }] },
    },
  });
  return eslint.lintFiles(sources);
}

/**
 * The plugin has no entries, and takes all of a module for used once it is loaded as a whole. So unused exports are
 * not compared in the files of tools, nor in those that have the name of a module which is loaded so.
 */
function findComparable(sources) {
  const nameOf = (way) => way.replace(/(?:\/index)?(?:\.\w+)?$/, '').replace(/.*\//, '');
  const texts = sources.map((file) => readFileSync(file, 'utf8')).join('\n');
  const wholes = texts.matchAll(/(?:\*(?: as \w+)? from |\b(?:import|require)\()\s*['"`]([^'"`]+)/g);
  const names = new Set(Array.from(wholes, ([, from]) => nameOf(from)));
  return new Set(sources.filter((file) => !names.has(nameOf(file)) && !FOR_TOOLS.test(file)));
}

async function compare(copy, sources, tally) {
  const comparable = findComparable(sources);
  for (const { name, options, label } of CASES) {
    const results = await lintWithPlugin(copy, sources, { name, options });
    const config = { esversion: 'latest', rules: { [name]: [2, options] } };
    const found = await lintFiles(sources, { cwd: copy, config, lookup: false, cache: false, onNotice() {} });
    const ours = new Map(
      found.map((result) => [result.path, result.findings.filter(({ rule }) => rule === name)]),
    );
    const labelled = (findings) => findings.map((finding) => ({ ...finding, rule: label }));
    for (const { filePath: file, messages } of results) {
      if (messages.some(({ fatal }) => fatal) || (name !== 'no-cycle' && !comparable.has(file))) continue;
      const theirs = messages.filter(({ ruleId }) => ruleId?.startsWith('import/'));
      tally.add({ name: file, text: readFileSync(file, 'utf8') }, labelled(theirs), labelled(ours.get(file)));
    }
  }
}

const tally = new Tally(CASES.map(({ label }) => label));
let lines = 0;
for (const project of projects) {
  const { copy, sources } = copyOf(project);
  try {
    for (const file of sources) lines += readFileSync(file, 'utf8').split('\n').length;
    mutate(sources);
    await compare(copy, sources, tally);
  } finally {
    rmSync(copy, { recursive: true });
  }
}
printRows(tally.rows, Number(flags.list));
if (flags.record)
  recordFigures('across', tally.rows, { projects: projects.length, lines, mutants: Number(flags.mutants) });

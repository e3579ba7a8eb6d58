// The same findings and the same trees, whichever parser ran.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import ava from 'ava';
import { loadTables } from '../../scripts/load-tables.mjs';
import { checkout } from '../support/index.mjs';
import { isReadNatively, lintNatively, lintPlainly, treeOf } from './support/both-parsers.mjs';
import { createRandom, randomOptions } from './support/random.mjs';
import { sourcesOf } from './support/sources.mjs';
import { JAVASCRIPT, TSX, TYPESCRIPT } from './support/syntax-samples.mjs';

const test = lintNatively ? ava : ava.skip;

const SAMPLES = { 'a.jsx': JAVASCRIPT, 'a.ts': TYPESCRIPT, 'a.tsx': TSX };
const EVERYTHING = { esversion: 'latest', bugs: true, suspect: true, undef: true, unused: true, maxerr: 1e6 };

function agree(t, source, filename, options = EVERYTHING) {
  const [native, plain] = [lintNatively, lintPlainly].map((lint) => lint(source, { filename, options }));
  if (isDeepStrictEqual(native, plain)) t.pass();
  else t.deepEqual(native, plain, `${filename}: ${source.slice(0, 500)}`);
}

test('each sample is read natively, and gives custom checks the same tree', (t) => {
  const declined = /<!--/;
  for (const [filename, sources] of Object.entries(SAMPLES)) {
    for (const source of sources) {
      t.false(isReadNatively(lintPlainly, source, filename));
      t.true(isReadNatively(lintNatively, source, filename) || declined.test(source), source);
      t.deepEqual(treeOf(lintNatively, source, filename), treeOf(lintPlainly, source, filename), source);
    }
  }
});

test('offsets and values hold beyond ASCII', (t) => {
  for (const filename of ['a.js', 'a.ts']) {
    for (const source of ['\ufeffé = "😀"; /* 表 */ 𐊧 = `\r\n`;', 'a = "\ud800";', 'a\u2028b\u00a0= /é/yg;'])
      t.deepEqual(treeOf(lintNatively, source, filename), treeOf(lintPlainly, source, filename), source);
  }
});

test('the findings in real code are the same', (t) => {
  const random = createRandom(1);
  for (const { file, source } of sourcesOf('webpack/lib/util', 'grunt/lib')) {
    agree(t, source, file);
    agree(t, source, file, randomOptions(random));
  }
  const folder = path.join(checkout, 'packages/engine/src/project');
  for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith('.ts')))
    agree(t, readFileSync(path.join(folder, name), 'utf8'), name);
});

test("the findings in the rules' examples are the same", async (t) => {
  const { allCodes } = await loadTables();
  for (const { example, language = 'js' } of [...allCodes().values()].flat()) {
    if (!example) continue;
    agree(t, example, `a.${language}`, {});
    agree(t, example, language === 'js' ? 'a.ts' : `a.${language}`);
  }
});

test('the findings in mutated sources are the same, syntax errors included', (t) => {
  const random = createRandom(1);
  const tokensOf = (source) => source.match(/\s+|[\w$#\\]+|'[^']*'|\.\.\.|=>|\?\.|[^]/g);
  const extras = [...new Set([...JAVASCRIPT, ...TYPESCRIPT].flatMap(tokensOf)), '\n', '\u200b', 'assert'];
  for (const [filename, sources] of Object.entries(SAMPLES)) {
    for (let round = 0; round < 80 * sources.length; round++) {
      const tokens = tokensOf(random.pick(sources));
      const added = random.chance(0.5) ? [random.pick(extras)] : [];
      tokens.splice(random.below(tokens.length), random.below(4), ...added);
      agree(t, tokens.join(''), filename);
    }
  }
});

test('what only oxc-parser accepts is an error with it too', (t) => {
  const disputed = {
    'a.js': ["import a from 'a' assert { type: 'json' };", "export * from 'a' assert {};"],
    'a.ts': [
      "import source a from 'a';",
      'type A = `${B C}`;',
      'type A = keyof.B;',
      'a << 1 > `b`;',
      'type A = B<unique>;',
      'class A implements true {}',
      'class A { static async constructor() {} }',
    ],
  };
  for (const [filename, sources] of Object.entries(disputed)) {
    for (const source of sources) {
      t.like(lintNatively(source, { filename }).findings, [{ code: 'E024' }], source);
      agree(t, source, filename);
    }
  }
});

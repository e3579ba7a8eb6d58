import path from 'node:path';
import test from 'ava';
import { checkout, createProject, hintkit, linkHintkit, linkPackages, node } from '../support/index.mjs';
import { parseXml } from './support.mjs';

const jshint = (args, options) =>
  node([path.join(checkout, 'node_modules/jshint/bin/jshint'), ...args], options);

// W117 is the one message whose wording is JSHint's, so whole outputs can be compared.
const FILES = {
  '.jshintrc': { undef: true },
  'a.js': 'var a = "<&>" + \'\' + first;\n\tsecond(first);\n',
  'b.js': 'third();\n',
  'unused.js': 'var idle;\n',
  'empty.js': '',
};

const LAYOUTS = [
  [],
  ['--reporter=unix'],
  ['--reporter=checkstyle'],
  ['--reporter=jslint'],
  ['--show-non-errors'],
];

const RUNS = [['./a.js', 'b.js', 'unused.js'], ['--verbose', 'b.js'], ['unused.js'], ['empty.js']];

for (const layout of LAYOUTS) {
  test(`${layout[0] ?? 'the default layout'} prints the bytes that jshint prints`, async (t) => {
    const cwd = createProject(t, FILES);
    for (const run of RUNS) {
      const args = [...layout, ...run];
      const [ours, theirs] = await Promise.all([hintkit(args, { cwd }), jshint(args, { cwd })]);
      t.deepEqual(ours, theirs, args.join(' '));
    }
  });
}

test("hintkit/src/reporters/* print what jshint's modules print for the same arguments", async (t) => {
  const cwd = createProject(t, {
    'report.js': `
      const { JSHINT } = require('jshint');
      JSHINT(['var idle = x +;', '\\tif (a == null) eval("<&>")'], { maxerr: 4 });
      const results = JSHINT.errors.filter(Boolean).map((error) => ({ file: './a.js', error }));
      results.push({ file: 'b.js', error: { line: 1, character: 2, reason: 'Note.', code: 'I003' } });
      for (const name of ['default', 'unix', 'checkstyle', 'jslint_xml', 'non_error']) {
        const { reporter } = require(process.argv[2] + '/src/reporters/' + name);
        reporter(structuredClone(results), [{ ...JSHINT.data(), file: 'a.js' }], { verbose: true });
        if (name !== 'non_error') reporter(structuredClone(results));
      }`,
  });
  linkHintkit(cwd);
  linkPackages(cwd, 'jshint');

  const ours = await node(['report.js', 'hintkit'], { cwd });
  t.is(ours.status, 0);
  t.deepEqual(ours, await node(['report.js', 'jshint'], { cwd }));
});

test("the names of JSHint's reporter modules choose the same layouts", async (t) => {
  const cwd = createProject(t, FILES);
  const printed = async (flag) => (await hintkit([flag, 'a.js'], { cwd })).stdout;
  t.is(await printed('--reporter=jslint_xml'), await printed('--reporter=jslint'));
  t.is(await printed('--reporter=non_error'), await printed('--show-non-errors'));
});

test('jslint cuts a very long line down to the part around the finding', async (t) => {
  const filler = 'void 0;'.repeat(1000);
  const cwd = createProject(t, {
    '.jshintrc': { undef: true, expr: true },
    'a.js': `${filler}here();${filler}`,
  });
  const { stdout } = await hintkit(['--reporter=jslint', 'a.js'], { cwd });
  t.regex(parseXml(stdout).children[0].children[0].attributes.evidence, /^….{500}here\(\);.{493}…$/);
});

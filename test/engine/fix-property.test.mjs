// Whatever the file and the options, a fix keeps each program's tree as other parsers read it from the written
// bytes, leaves all around the programs alone, and raises no finding.
import fs from 'node:fs';
import path from 'node:path';
import { parse as parseTypeScript } from '@typescript-eslint/typescript-estree';
import test from 'ava';
import { createSession, lintText } from 'hintkit';
import { createProject } from '../support/index.mjs';
import { randomWords } from './support/grammar.mjs';
import { applyEdits, meaningOf } from './support/meaning.mjs';
import { createRandom, randomOptions } from './support/random.mjs';
import { isValid, parseAny } from './support/sources.mjs';

/** Statements at which fixes have done harm, or could. */
const HAZARDS = [
  'var x = y',
  '["x"].forEach(f)',
  '(function () {})()',
  'x = "a\\\n\tb"',
  'x = `a\n\t${y["z"]}`',
  'if (x)\n\ty() // why',
  'switch (x) { case 1: if (y)\n\tz() // falls through\ncase 2: }',
  'x = ["表", \'能\', "表\'", \'ソ"\']',
  'x = "<\\/script>"',
  'x = new Y',
  'x = .5 + 5.',
  '; "use strict"',
];

const TYPED = [
  'type A = "a" | \'b\'',
  'interface B { "c": 1, d(): void }',
  'x = new Map<"a", 1>',
  'enum C { D = "d" }',
  'class E { f?: 1\n g = y as "h"\n constructor(private i: 1) {} }',
  'declare const j: .5',
  'if (x) y!.z<1>()',
];

const times = (count, make) => Array.from({ length: count }, make);

function randomProgram(random, hazards = HAZARDS) {
  for (;;) {
    const program = randomWords(random).join(' ');
    const parts = times(random.below(3), () => random.pick(hazards));
    if (isValid(program)) return [...parts, program].slice(0, parts.length + 1 - random.below(2)).join(';\n');
  }
}

function randomJson(random, depth = 0) {
  if (depth > 0 && random.chance(depth / 3)) return random.pick(['a', "it's", '"b"', '表', 0.5, -1, null]);
  const items = times(random.below(4), () => randomJson(random, depth + 1));
  return random.chance(0.5) ? items : Object.fromEntries(items.map((item, index) => [`k'${index}`, item]));
}

function script(random, attributes) {
  const margin = random.pick(['\n\t', '\n  ', '\n']);
  const edge = random.pick([margin, '']);
  return `<script${attributes}>${edge}${randomProgram(random).replaceAll('\n', margin)}${edge}</script>`;
}

const inMarkup = (text) =>
  text.split(/<script[^>]*>(.*?)<\/script>/s).map((part, index) => (index % 2 ? parseAny(part) : part));

/** Removing the last import leaves `export {}`. The compiler drops an import whose names are unused, and so may a fix. */
function withoutImports(program) {
  const isEmptyExport = ({ type, declaration, specifiers }) =>
    type === 'ExportNamedDeclaration' && !declaration && specifiers.length === 0;
  const isImportOfNames = ({ type, specifiers }) => type === 'ImportDeclaration' && specifiers.length > 0;
  return { ...program, body: program.body.filter((node) => !isEmptyExport(node) && !isImportOfNames(node)) };
}

const LANGUAGES = {
  js: { write: randomProgram, read: parseAny },
  ts: {
    write: (random) => `${random.pick(TYPED)}\n${randomProgram(random, [...TYPED, ...HAZARDS])}`,
    read: (text) => withoutImports(parseTypeScript(text, { comment: true, sourceType: 'module' })),
  },
  json: {
    write: (random) => JSON.stringify(randomJson(random), null, random.pick([0, '\t'])),
    read: (text) => JSON.stringify(JSON.parse(text)),
  },
  vue: {
    write: (random) =>
      `<template>\n\t<p :a="'b'">{{ a<b }}</p>\n</template>\n${script(random, '')}${script(random, ' setup')}`,
    read: inMarkup,
  },
  html: {
    write: (random) =>
      `<p title="a">\t${times(1 + random.below(3), () => script(random, random.pick(['', '', ' type="module"']))).join(random.pick(['', '\n\t']))}`,
    read: inMarkup,
  },
};

const SHIFT_JIS = { 表: '\x95\\', 能: '\x94\\', ソ: '\x83\\' };

const ENCODINGS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  shift_jis: (text) =>
    Buffer.from(
      text.replace(/[^\t-~]/g, (c) => SHIFT_JIS[c] ?? '_'),
      'latin1',
    ),
};

function countsOf(findings) {
  const counts = {};
  for (const { code } of findings) counts[code] = (counts[code] ?? 0) + 1;
  return counts;
}

for (const [extension, { write, read }] of Object.entries(LANGUAGES)) {
  test(`fixes do no harm to random .${extension} files`, (t) => {
    const cwd = createProject(t, {});
    const file = path.join(cwd, `a.${extension}`);
    let changed = 0;
    for (let seed = 0; seed < Number(process.env.FIX_SEEDS ?? 150); seed++) {
      const random = createRandom(seed);
      const options = { ...randomOptions(random), esversion: random.pick([11, 'latest']), asi: false };
      if (random.chance(0.5))
        Object.assign(options, { curly: true, quotmark: 'single', trailingcomma: true });
      const [encoding, encode] = random.pick(Object.entries(ENCODINGS));
      const readFile = () => new TextDecoder(encoding, { fatal: true }).decode(fs.readFileSync(file));
      fs.writeFileSync(file, encode(write(random).replaceAll('\n', random.pick(['\n', '\r\n']))));

      const settings = { options, filename: file, extract: 'auto' };
      const source = readFile();
      const { findings } = lintText(source, settings);
      const before = countsOf(findings);
      const undefinedIn = (text) =>
        countsOf(lintText(text, { ...settings, options: { esversion: 'latest', undef: true } }).findings)
          .W117;
      const assertHarmless = (text) => {
        const label = `seed ${seed} in ${encoding}:\n${source}\nbecame\n${text}`;
        t.true(text === source || meaningOf(read(text)) === meaningOf(read(source)), label);
        t.is(undefinedIn(text), undefinedIn(source), label);
        const after = countsOf(lintText(text, { ...settings, offerFixes: false }).findings);
        t.deepEqual(
          Object.keys(after).filter((code) => after[code] > (before[code] ?? 0)),
          [],
          label,
        );
      };

      const offered = findings.filter(({ fix }) => fix);
      if (offered.length > 0) assertHarmless(applyEdits(source, random.pick(offered).fix));
      const session = createSession({
        cwd,
        config: options,
        lookup: false,
        cache: false,
        extract: 'auto',
        fix: true,
      });
      if (session.lintFile(file).fixed !== undefined) changed++;
      assertHarmless(readFile());
      t.is(session.lintFile(file).fixed, undefined, `a second run changes seed ${seed}`);
    }
    t.true(extension === 'json' ? changed === 0 : changed > 40, `${changed} files were changed`);
  });
}

import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import Ajv from 'ajv';
import test from 'ava';
import { lintText } from 'hintkit';
import jshint from 'jshint';
import { loadTables } from '../../scripts/load-tables.mjs';
import { renderReference } from '../../scripts/reference.mjs';

const { ALL_CHECKS, allCodes, entriesFor, explain, OPTION_TABLE } = await loadTables();
const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');

test('the generated files are current; `npm run docs` renews them', async (t) => {
  for (const [file, text] of Object.entries(await renderReference())) t.is(read(file), text, file);
});

/** What an example needs beside its own directives. */
function optionsFor({ group, name, exampleOptions = [] }) {
  if (group === 'opt-in') return { esversion: 'latest', rules: { [name]: ['warn', ...exampleOptions] } };
  return group === 'bugs' || group === 'suspect' ? { esversion: 'latest', [group]: true } : undefined;
}

test("each example raises its code, with its entry's message", (t) => {
  for (const [code, texts] of allCodes()) {
    for (const entry of texts.filter((text) => text.example)) {
      const { example, message, language = 'js' } = entry;
      const options = optionsFor(entry);
      const start = message.split('{detail}')[0];
      const { findings } = lintText(example, options && { options, filename: `example.${language}` });
      t.true(
        findings.some((finding) => finding.code === code && finding.template.startsWith(start)),
        `${code}: ${example}`,
      );
    }
  }
});

test('each name belongs to one check', (t) => {
  const names = ALL_CHECKS.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  t.is(new Set(names).size, names.length);
});

test('`rules` turns each check on, off and to either level, under any config', (t) => {
  for (const { code, name, check, example, exampleOptions = [], language = 'js' } of [
    ...allCodes().values(),
  ].flat()) {
    if (!example || check.isRequired) continue;
    const levelsUnder = (options) =>
      new Set(
        lintText(example, { options, filename: `example.${language}` })
          .findings.filter((finding) => finding.rule === name)
          .map(({ level, severity }) => `${level} ${severity}`),
      );

    const syntax = lintText(example).findings.some((finding) => finding.code === code)
      ? {}
      : { esversion: 'latest' };
    t.deepEqual(
      levelsUnder({ ...syntax, rules: { [name]: ['warn', ...exampleOptions] } }),
      new Set(['warn warning']),
      `${name} ${code}`,
    );
    const byCode = exampleOptions.length > 0 ? { [name]: [1, ...exampleOptions], [code]: 2 } : { [code]: 2 };
    t.true(levelsUnder({ ...syntax, rules: byCode }).has('error error'), `${name} ${code}`);
    t.deepEqual(
      levelsUnder({ ...syntax, bugs: true, suspect: true, rules: { [name]: 'off' } }),
      new Set(),
      name,
    );
  }
});

test('an entry explains a code or an option', (t) => {
  t.regex(explain('w064'), /^W064: .*add 'new', or rename it[^]*Example:[^]*newcap[^]*ignore:line new-cap/);
  t.regex(explain('unused'), /Values: true, false, "vars", "strict"/);
  t.is(explain('W999'), undefined);
});

test('a rule is explained by its name, with or without its plugin', (t) => {
  t.regex(
    explain('no-self-assign'),
    /^W337: [^]*Rule: no-self-assign\nDefault: on under `bugs`\n[^]*allowIdioms[^]*ignore:line no-self-assign$/,
  );
  t.regex(explain('use-isnan'), /^W019: [^]*\nW317: [^]*"use-isnan": "off"/);
  t.regex(explain('no-class-assign'), /^W021: /);
  t.regex(explain('eqeqeq'), /^eqeqeq: [^]*\nW116: /);
  t.is(explain('@typescript-eslint/no-misused-new'), explain('W344'));
  t.is(explain('no-such-rule'), undefined);
});

test('every rule of eslint:recommended has a code', (t) => {
  t.deepEqual(
    Object.keys(js.configs.recommended.rules).filter((name) => entriesFor(name).length === 0),
    [],
  );
});

test("every option is JSHint's too, but for hintkit's own", (t) => {
  jshint.JSHINT('', Object.fromEntries(Object.keys(OPTION_TABLE).map((name) => [name, undefined])));
  t.deepEqual(jshint.JSHINT.errors.map(({ b }) => b).sort(), [
    'arity',
    'autoIgnore',
    'bugs',
    'detect',
    'eslint',
    'gitignore',
    'imports',
    'lenient',
    'modern',
    'rules',
    'scripts',
    'suspect',
    'templates',
    'undefkey',
  ]);
});

test('the schema accepts a sound config, and refuses mistakes', (t) => {
  const isValid = new Ajv({ allowUnionTypes: true, strictTypes: false, strictTuples: false }).compile(
    JSON.parse(read('schema.json')),
  );
  const sound = {
    extends: [true, 'base'],
    esversion: 'latest',
    unused: 'vars',
    maxlen: false,
    '-W033': true,
    rules: {
      semi: 0,
      W087: 'warn',
      quotes: ['error', 'single'],
      'no-unused-vars': [2, { varsIgnorePattern: '^_' }],
    },
  };
  t.true(isValid({ ...sound, globals: { a: false }, overrides: { 'test/**': { mocha: true } } }));
  for (const mistake of [
    { curley: true },
    { unused: 'all' },
    { maxlen: 'wide' },
    { rules: { semi: 'warning' } },
    { rules: { 'no-unused-vars': [2, { vars_ignore: '^_' }] } },
    { overrides: { a: { asi: 1 } } },
  ]) {
    t.false(isValid(mistake), JSON.stringify(mistake));
  }
});

import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createProject } from '../support/index.mjs';
import { lintIn, lintProject, SLOPPY } from './helpers.mjs';

const SOURCE = 'var café = "€ “x”"\nvar b = 1;\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const WINDOWS_1252 = { '€': '\x80', '“': '\x93', '”': '\x94' };

const SAVED_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE without a mark': (text) => utf16(text),
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  'Windows-1252': (text) =>
    Buffer.from(
      text.replace(/[€“”]/g, (c) => WINDOWS_1252[c]),
      'latin1',
    ),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
};

for (const [form, save] of Object.entries(SAVED_AS)) {
  test(`a source in ${form} gives the same finding, and keeps its form when it is fixed`, async (t) => {
    const dir = createProject(t, { '.jshintrc': {}, 'a.js': save(SOURCE) });
    const [{ findings }] = (await lintIn(dir)).results;
    t.is(findings.length, 1);
    t.like(findings[0], { code: 'W033', line: 1, character: 19, evidence: 'var café = "€ “x”"' });

    t.deepEqual((await lintIn(dir, ['.'], { fix: true })).found, []);
    t.deepEqual(fs.readFileSync(path.join(dir, 'a.js')), save(SOURCE.replace('"\n', '";\n')));
  });
}

test('a fix gives back every byte of an unknown code page', async (t) => {
  const comment = Buffer.from([0x2f, 0x2f, ...Array.from({ length: 128 }, (_, index) => 0x80 + index), 0x0a]);
  const dir = createProject(t, { '.jshintrc': {}, 'a.js': Buffer.concat([comment, Buffer.from('a()')]) });
  await lintIn(dir, ['.'], { fix: true });
  t.deepEqual(fs.readFileSync(path.join(dir, 'a.js')), Buffer.concat([comment, Buffer.from('a();')]));
});

test('a binary file and an over-large one get one finding each, and the rest are linted', async (t) => {
  const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
  const dir = createProject(t, {
    '.jshintrc': {},
    'a.js': png,
    'b.js': Buffer.alloc(64),
    'c.js': '',
    'd.js': SLOPPY,
  });
  fs.truncateSync(path.join(dir, 'c.js'), 2 ** 30);
  const { results } = await lintIn(dir);
  t.deepEqual(
    results.map(({ findings }) => findings.map(({ code }) => code)),
    [['E080'], ['E080'], ['E081'], ['W033']],
  );
});

test('a raw NUL in a string does not make a source binary', async (t) => {
  const { found } = await lintProject(t, { 'a.js': 'var separator = "\0";\nvar b = 1\n' });
  t.true(found.includes('a.js:2:W033'));
});

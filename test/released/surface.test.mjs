// What the releases offered. A later one may add to it, and never take away.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { createSession, JSHINT, Linter, lintText } from 'hintkit';
import gulpPlugin from 'hintkit/gulp';
import rollupPlugin from 'hintkit/rollup';
import webpack from 'webpack';
import { checkout, createProject, linkHintkit, linkPackages, node, readFile } from '../support/index.mjs';
import { fixture, RELEASES } from './releases.mjs';

const require = createRequire(import.meta.url);
const words = (...lists) => lists.join(' ').split(' ');

/** Joins two surfaces, whose leaves are lists of names. */
function unite(a, b) {
  if (a === undefined || b === undefined) return a ?? b;
  if (typeof a === 'string') return [...new Set(words(a, b))].join(' ');
  return Object.fromEntries(Object.keys({ ...a, ...b }).map((key) => [key, unite(a[key], b[key])]));
}

const released = RELEASES.map((release) => JSON.parse(fixture(release, 'surface.json'))).reduce(unite);
const { shared, ...adapterOptions } = released.adapterOptions;

const absent = (list, isThere) => words(list).filter((name) => !isThere(name));

/** No option takes this, so one that is known is refused for its value, and not for its name. */
const WRONG = 1n;
const refusesValue = (text, name) => text.includes(`"${name}" must be`);

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
  return '';
}

test('each entry has its exports, and each path is on disk', (t) => {
  for (const [entry, names] of Object.entries(released.entries)) {
    const module = require(entry);
    t.deepEqual(
      absent(names, (name) => (name === 'default' ? typeof module === 'function' : name in module)),
      [],
      entry,
    );
  }
  t.deepEqual(
    absent(released.files, (file) => fs.existsSync(path.join(checkout, file))),
    [],
  );
  t.deepEqual(
    absent(released.bins, (name) => name in require('hintkit/package.json').bin),
    [],
  );
});

test('JSHINT, a Linter and a session have their members', (t) => {
  for (const [name, object] of Object.entries({ JSHINT, Linter: new Linter(''), session: createSession() })) {
    t.deepEqual(
      absent(released.members[name], (member) => member in object),
      [],
      name,
    );
  }
});

test('each program has its flags, and the Ant task its attributes', async (t) => {
  for (const [program, flags] of Object.entries(released.flags)) {
    const { stdout, stderr } = await node([path.join(checkout, program), '--help']);
    const listed = new Set((stdout + stderr).match(/--?[\w-]+/g));
    t.deepEqual(
      absent(flags, (flag) => listed.has(flag)),
      [],
      program,
    );
  }
  const task = readFile(checkout, 'ant.xml');
  t.deepEqual(
    absent(released.antAttributes, (name) => task.includes(`<attribute name="${name}"`)),
    [],
  );
});

test('each lint option and each reporter is known', (t) => {
  const isKnown = (name) =>
    lintText('', { options: { [name]: false } }).findings.every(({ code }) => code !== 'E001');
  t.deepEqual(absent(`${released.lintOptions} invented`, isKnown), ['invented']);
  t.deepEqual(
    absent(`${released.reporters} invented`, (name) => !errorOf(() => gulpPlugin.reporter(name))),
    ['invented'],
  );
});

test('each code is known, and the VS Code extension has its settings', (t) => {
  const { errors, warnings, info } = require('hintkit/src/messages');
  t.deepEqual(
    absent(released.codes, (code) => code in errors || code in warnings || code in info),
    [],
  );
  const { contributes } = JSON.parse(readFile(checkout, 'editors/vscode/package.json'));
  t.deepEqual(
    absent(released.editorSettings, (name) => name in contributes.configuration.properties),
    [],
  );
});

test('sessions and the Gulp and Rollup plugins have their options', (t) => {
  for (const [create, names] of [
    [createSession, released.sessionOptions],
    [gulpPlugin, `${shared} ${adapterOptions.gulp}`],
    [(options) => gulpPlugin.reporter('fail', options), adapterOptions.gulpFail],
    [rollupPlugin, `${shared} ${adapterOptions.rollup}`],
  ]) {
    t.deepEqual(
      absent(names, (name) =>
        refusesValue(
          errorOf(() => create({ [name]: WRONG })),
          name,
        ),
      ),
      [],
    );
  }
});

test('the webpack loader has its options', async (t) => {
  const names = words(shared, adapterOptions.webpack);
  const context = createProject(t, { 'a.js': '' });
  const loader = require.resolve('hintkit/webpack');
  const stats = await promisify(webpack)({
    mode: 'none',
    context,
    entry: names.map((name) => `./a.js?${name}`),
    output: { path: context },
    module: {
      rules: names.map((name) => ({
        resourceQuery: new RegExp(`^\\?${name}$`),
        loader,
        options: { [name]: -1 },
      })),
    },
  });
  const errors = stats.compilation.errors.map(({ message }) => message).join('\n');
  t.deepEqual(
    names.filter((name) => !refusesValue(errors, name)),
    [],
  );
});

test('the Grunt task has its options', async (t) => {
  const names = words(shared, adapterOptions.grunt);
  const targets = Object.fromEntries(
    names.map((name) => [`for-${name}`, { src: [], options: { [name]: -1 } }]),
  );
  const cwd = createProject(t, {
    'Gruntfile.js': `module.exports = (grunt) => {
      grunt.initConfig({ jshint: ${JSON.stringify(targets)} });
      grunt.loadNpmTasks('hintkit');
    };`,
  });
  linkHintkit(cwd);
  linkPackages(cwd, 'grunt');
  const { stdout } = await node(['node_modules/grunt/bin/grunt', 'jshint', '--force'], { cwd });
  t.deepEqual(
    names.filter((name) => !refusesValue(stdout, name)),
    [],
  );
});

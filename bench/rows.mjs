import path from 'node:path';
import { checkAgreement, checkAllParsed, parseFindings } from './findings.mjs';
import { COPIES, editFile, SMALL_FILE } from './workspace.mjs';

/** `script` is under node_modules, and `status` is the exit status for findings. */
const program =
  (name, script, status, ...fixedArgs) =>
  (...args) => ({ name, script, status, args: [...fixedArgs, ...args] });

const hintkit = program('hintkit', 'hintkit/dist/bin.js', 2, '--verbose');
const jshint = program('jshint', 'jshint/bin/jshint', 2, '--verbose');
const eslint = program('ESLint', 'eslint/bin/eslint.js', 1, '--no-inline-config', '--config');
const oxlint = program(
  'oxlint',
  'oxlint/bin/oxlint',
  1,
  '--config=oxlint.json',
  '--format=unix',
  '--no-ignore',
);
const gulp = program('gulp', 'gulp/bin/gulp.js', 1, '--gulpfile=gulpfile.cjs', 'lint');
const grunt = program('grunt', 'grunt/bin/grunt', 3, '--gruntfile=Gruntfile.cjs', 'jshint');

const withPlugin = (host, plugin) => ({ ...host, name: plugin, env: { PLUGIN: plugin } });
const editOneFile = (dir) => editFile(path.join(dir, SMALL_FILE));
const agree = (run, ours, theirs) => checkAgreement(parseFindings(run(ours)), parseFindings(run(theirs)));

/**
 * The first program of a row is the one on trial, and `target` bounds its ratio to the program named there.
 * `check` gets a function that runs a program, and throws unless the findings are right.
 */
export const ROWS = {
  cold: {
    work: 'the corpus, no cache',
    corpora: ['js'],
    programs: [
      hintkit('--no-cache', 'js'),
      jshint('js'),
      eslint('eslint-javascript.mjs', 'js'),
      oxlint('js'),
    ],
    target: { against: 'jshint', ratio: 0.2 },
    check: (run) => agree(run, hintkit('--no-cache', 'js'), jshint('js')),
  },
  warm: {
    work: 'the corpus, one file changed',
    corpora: ['js'],
    programs: [hintkit('js'), oxlint('js')],
    beforeEachRun: editOneFile,
    target: { against: 'oxlint', ratio: 1 },
    check(run) {
      // It is the answer from the filled cache that has to be right.
      run(hintkit('js'));
      return agree(run, hintkit('js'), jshint('js'));
    },
  },
  small: {
    work: 'one small file, just changed',
    corpora: ['js'],
    programs: [hintkit(SMALL_FILE), jshint(SMALL_FILE)],
    beforeEachRun: editOneFile,
    target: { against: 'jshint', ratio: 1 },
    check: (run) => agree(run, hintkit(SMALL_FILE), jshint(SMALL_FILE)),
  },
  gulp: {
    work: '`gulp lint`, no cache',
    corpora: ['js'],
    programs: [withPlugin(gulp(), 'hintkit'), withPlugin(gulp(), 'gulp-jshint')],
    target: { against: 'gulp-jshint', ratio: 0.33 },
    check: (run) => agree(run, withPlugin(gulp(), 'hintkit'), jshint('js')),
  },
  grunt: {
    work: '`grunt jshint`, no cache',
    corpora: ['js'],
    programs: [withPlugin(grunt(), 'hintkit'), withPlugin(grunt(), 'grunt-contrib-jshint')],
    target: { against: 'grunt-contrib-jshint', ratio: 0.33 },
    check: (run) => agree(run, withPlugin(grunt('--comparable'), 'hintkit'), jshint('js')),
  },
  typescript: {
    work: 'the TypeScript corpus, no cache',
    corpora: ['ts'],
    programs: [
      hintkit('--no-cache', '--config=typescript.jshintrc', 'ts'),
      eslint('eslint-typescript.mjs', 'ts'),
    ],
    target: { against: 'ESLint', ratio: 0.5 },
    check(run) {
      const [ours, theirs] = this.programs.map(run);
      return checkAllParsed(parseFindings(ours), theirs);
    },
  },
  large: {
    work: 'ten times the corpus, no cache',
    corpora: ['js', 'large'],
    programs: [
      hintkit('--no-cache', 'large'),
      { ...hintkit('--no-cache', 'js'), name: 'hintkit, one corpus' },
    ],
    target: { against: 'hintkit, one corpus', ratio: 11, megabytes: 600 },
    check(run) {
      const once = [...parseFindings(run(jshint('js')))];
      const copies = Array.from({ length: COPIES }, (_, copy) =>
        once.map((finding) => `large/${copy}/${finding}`),
      );
      return checkAgreement(parseFindings(run(hintkit('--no-cache', 'large'))), new Set(copies.flat()));
    },
  },
};

// The linters that hintkit is compared with. Each is asked only about the rules in question.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Linter } from 'eslint';
import globals from 'globals';

const list = (names) => names.trim().split(/\s+/);

/** The rules of `eslint:recommended` that only `bugs` and `suspect` have. */
export const NEW_RULES = list(`
  constructor-super for-direction getter-return no-async-promise-executor no-case-declarations no-compare-neg-zero
  no-constant-binary-expression no-constant-condition no-control-regex no-dupe-else-if no-duplicate-case no-empty
  no-empty-character-class no-empty-static-block no-extra-boolean-cast no-invalid-regexp no-loss-of-precision
  no-misleading-character-class no-obj-calls no-prototype-builtins no-regex-spaces no-self-assign no-setter-return
  no-shadow-restricted-names no-this-before-super no-unassigned-vars no-unexpected-multiline no-unsafe-finally
  no-unsafe-optional-chaining no-unused-labels no-unused-private-class-members no-useless-assignment
  no-useless-backreference no-useless-catch no-useless-escape preserve-caught-error`);

const TYPESCRIPT_RULES = list(`
  no-duplicate-enum-values no-misused-new no-non-null-asserted-optional-chain no-unsafe-declaration-merging
  no-wrapper-object-types`).map((name) => `typescript/${name}`);

const REACT_RULES = list('react/jsx-key react/jsx-no-duplicate-props hooks/rules-of-hooks');

const OXLINT_RULES = list(`
  oxc/bad-char-at-comparison oxc/bad-comparison-sequence oxc/bad-match-all-arg oxc/bad-replace-all-arg
  oxc/const-comparisons oxc/missing-throw unicorn/no-await-in-promise-methods
  unicorn/no-invalid-remove-event-listener`);

const plain = (name) => name.replace(/^.*[/(]|\)$/g, '');
const switchOn = (names) => Object.fromEntries(names.map((name) => [name, 'error']));

/** A judge's `lint` takes sources, and gives for each its findings, or null if it does not parse. */
export function eslintJudge(rules, { plugins = {}, parser } = {}) {
  const linter = new Linter();
  const lintAs = (sourceType, { name, text }) => {
    const languageOptions = {
      sourceType,
      globals: { ...globals.browser, ...globals.node },
      parserOptions: { ecmaFeatures: { jsx: true } },
      ...(/\.tsx?$/.test(name) && { parser }),
    };
    const settings = { react: { version: '19' } };
    const config = { files: ['**/*.*'], plugins, settings, languageOptions, rules: switchOn(rules) };
    const messages = linter.verify(text, config, { filename: path.basename(name), allowInlineConfig: false });
    if (messages.some(({ fatal }) => fatal)) return null;
    return messages.map(({ ruleId, line, column }) => ({ rule: plain(ruleId), line, column }));
  };
  return {
    rules: rules.map(plain),
    lint: (sources) => sources.map((source) => lintAs('commonjs', source) ?? lintAs('module', source)),
  };
}

export async function typescriptJudge() {
  const { plugin, parser } = (await import('typescript-eslint')).default;
  return eslintJudge([...NEW_RULES, ...TYPESCRIPT_RULES], { plugins: { typescript: plugin }, parser });
}

/** `tools` is a folder in which the React plugins are installed. */
export async function reactJudge(tools) {
  const load = createRequire(path.resolve(tools, 'package.json'));
  const { fixupPluginRules } = load('@eslint/compat');
  const plugins = {
    react: fixupPluginRules(load('eslint-plugin-react')),
    hooks: load('eslint-plugin-react-hooks'),
  };
  const { parser } = (await import('typescript-eslint')).default;
  return eslintJudge(REACT_RULES, { plugins, parser });
}

/** `tools` is a folder in which oxlint is installed. */
export function oxlintJudge(tools) {
  const rules = OXLINT_RULES.map(plain);
  function lint(sources) {
    const cwd = mkdtempSync(path.join(tmpdir(), 'hintkit-oxlint-'));
    try {
      sources.forEach(({ name, text }, index) =>
        writeFileSync(path.join(cwd, index + path.extname(name)), text),
      );
      const flags = [
        '-A',
        'all',
        ...OXLINT_RULES.flatMap((name) => ['-D', name]),
        '--threads=1',
        '-f',
        'json',
      ];
      const { stdout, error } = spawnSync(path.resolve(tools, 'node_modules/.bin/oxlint'), flags, {
        cwd,
        maxBuffer: 2 ** 30,
      });
      if (error) throw error;
      const answers = sources.map(() => []);
      for (const { code, filename, labels } of JSON.parse(stdout).diagnostics) {
        const index = parseInt(filename);
        // It may mark several places, and any of them will do.
        const lines = labels.map(({ span }) => span.line);
        if (code && rules.includes(plain(code)))
          answers[index]?.push({ rule: plain(code), line: lines[0], lines });
        else answers[index] = null;
      }
      return answers;
    } finally {
      rmSync(cwd, { recursive: true });
    }
  }
  return { rules, lint };
}

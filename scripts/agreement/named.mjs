// Compares checks, as `rules` names them, with the rules that they stand in for: each rule under several settings.
import { createRequire } from 'node:module';
import path from 'node:path';
import { Linter } from 'eslint';
import { builtinRules } from 'eslint/use-at-your-own-risk';
import globals from 'globals';
import { lintText } from 'hintkit';
import typescript from 'typescript-eslint';
import { loadTables } from '../load-tables.mjs';
import { SETTINGS } from './settings.mjs';

const { adoptRule } = await loadTables();

const GLOBALS = Object.assign(
  {},
  ...['browser', 'node', 'amd', 'jest', 'mocha', 'vitest'].map((name) => globals[name]),
);
const PREFIX = '@typescript-eslint/';

const prefixed = (prefix, rules) => Object.entries(rules).map(([name, rule]) => [prefix + name, rule]);

export const coreRules = () => [...builtinRules];

/** typescript-eslint's own, and those of ESLint that it neither replaces nor leaves to the compiler. */
export function typescriptRules() {
  const { plugin, configs } = typescript;
  const isKept = ([name]) => !(name in plugin.rules) && configs.eslintRecommended.rules[name] !== 'off';
  return [...prefixed(PREFIX, plugin.rules), ...coreRules().filter(isKept)];
}

/** `tools` is a folder in which the plugins are installed. */
export function pluginRules(tools, ...names) {
  const load = createRequire(path.resolve(tools, 'package.json'));
  const { fixupPluginRules } = load('@eslint/compat');
  return names.flatMap((name) => prefixed(`${name}/`, fixupPluginRules(load(`eslint-plugin-${name}`)).rules));
}

/** Each rule that hintkit says it can take, with each of its settings. */
function casesOf(rules) {
  return rules.flatMap(([id, rule]) => {
    const { name, refusal } = adoptRule(id, 'error');
    // An old name would share its check, and so its round, with the new one.
    return (refusal || !id.endsWith(name) ? [] : [[], ...(SETTINGS[id] ?? SETTINGS[name] ?? [])]).map(
      (options, round) => {
        const adopted = adoptRule(id, ['error', ...options]);
        if (adopted.refusal) throw new Error(adopted.refusal);
        return { label: `${id} ${JSON.stringify(options)}`, rule, options, round, ...adopted };
      },
    );
  });
}

/** Many teams have a plugin that does this, and typescript-eslint's parser does it by itself. */
const jsxUsesReact = {
  create({ sourceCode }) {
    const mark = (node) => sourceCode.markVariableAsUsed('React', node);
    return { JSXElement: mark, JSXFragment: mark };
  },
};

/** One run has all the cases, each under a name of its own. */
function lintWithEslint({ name, text }, cases, parsers) {
  const plugin = { rules: { ...cases.map(({ rule }) => rule), jsxUsesReact } };
  const rules = Object.fromEntries(
    cases.map(({ options }, index) => [`case/${index}`, ['error', ...options]]),
  );
  const lintAs = (sourceType) => {
    const parser = parsers[path.extname(name)];
    const parserOptions = {
      ecmaFeatures: { jsx: true },
      parser: typescript.parser,
      // hintkit assumes these where it sees no tsconfig.
      emitDecoratorMetadata: true,
      experimentalDecorators: true,
    };
    const config = {
      files: ['**/*.*'],
      plugins: { case: plugin },
      settings: { react: { version: '19' } },
      languageOptions: { sourceType, globals: GLOBALS, parserOptions, ...(parser && { parser }) },
      rules: { ...rules, 'case/jsxUsesReact': 'error' },
    };
    const messages = new Linter().verify(text, config, {
      filename: path.basename(name),
      allowInlineConfig: false,
    });
    return messages.some(({ fatal }) => fatal) ? null : messages;
  };
  const isModule = /\.(?!c?js$)\w+$/.test(name) || /^\s*(?:import|export)\b/m.test(text);
  const places = lintAs(isModule ? 'module' : 'commonjs')?.map(({ ruleId, line, column }) => ({
    rule: cases[ruleId.slice('case/'.length)].label,
    line,
    column,
  }));
  return places ?? null;
}

/** Some rules crash on some components. */
function unlessItThrows(lint) {
  try {
    return lint();
  } catch (error) {
    if (error.ruleId) return null;
    throw error;
  }
}

/** A config holds one setting of a check, so it takes a run for each round of settings. */
function lintWithHintkit({ name, text }, rounds) {
  return rounds.flatMap(({ options, labels }) =>
    lintText(text, {
      options,
      globals: GLOBALS,
      filename: name,
      uncapped: true,
      offerFixes: false,
    }).findings.map((finding) => ({ ...finding, rule: labels.get(finding.rule) })),
  );
}

export function namedJudge(rules, { parsers, only = /./ } = {}) {
  const cases = casesOf(rules.filter(([id]) => only.test(id)));
  const rounds = [...new Set(cases.map(({ round }) => round))].map((round) => {
    const chosen = cases.filter((each) => each.round === round);
    const named = Object.fromEntries(chosen.map(({ name, setting }) => [name, setting]));
    return {
      options: { extends: 'hintkit:recommended', rules: named },
      labels: new Map(chosen.map(({ name, label }) => [name, label])),
    };
  });
  const allParsers = { '.ts': typescript.parser, '.tsx': typescript.parser, ...parsers };
  return {
    rules: cases.map(({ label }) => label),
    globals: GLOBALS,
    lint(sources, labels) {
      const asked = cases.filter(({ label }) => labels?.includes(label) ?? true);
      return sources.map((source) => unlessItThrows(() => lintWithEslint(source, asked, allParsers)));
    },
    lintWithHintkit: (source) => lintWithHintkit(source, rounds),
  };
}

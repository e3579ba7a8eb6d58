// Each suite has a judge, the files that it reads, and the mistakes that its mutants get.
import { createRequire } from 'node:module';
import path from 'node:path';
import { eslintJudge, NEW_RULES, oxlintJudge, reactJudge, typescriptJudge } from './judges.mjs';
import { REACT, STATEMENTS, TYPESCRIPT } from './mistakes.mjs';
import * as named from './named-mistakes.mjs';
import { coreRules, namedJudge, pluginRules, typescriptRules } from './named.mjs';

const [JAVASCRIPT, TYPED] = [/\.(?:[cm]?js|jsx)$/, /\.tsx?$/];
const USES_REACT = { files: /\.(?:jsx?|tsx?)$/, holds: /from ['"]react['"]/ };

const componentParsers = (load) => ({
  '.vue': load('vue-eslint-parser'),
  '.svelte': load('svelte-eslint-parser'),
});

export const SUITES = {
  // The checks of `bugs` and `suspect`.
  eslint: { judge: () => eslintJudge(NEW_RULES), files: /\.[cm]?js$/ },
  typescript: {
    judge: typescriptJudge,
    files: TYPED,
    statements: [...STATEMENTS, ...TYPESCRIPT, ...TYPESCRIPT],
  },
  react: { judge: ({ tools }) => reactJudge(tools), ...USES_REACT, statements: REACT },
  oxlint: { judge: ({ tools }) => oxlintJudge(tools), files: /\.(?:[cm]?js|tsx?)$/ },

  // Every check that can stand in for a rule, as `rules` names it.
  named: {
    judge: ({ only }) => namedJudge(coreRules(), { only }),
    files: JAVASCRIPT,
    statements: [...STATEMENTS, ...named.STATEMENTS, ...named.STATEMENTS],
    heads: named.HEADS,
  },
  'named-typescript': {
    judge: ({ only }) => namedJudge(typescriptRules(), { only }),
    files: TYPED,
    statements: [...TYPESCRIPT, ...named.STATEMENTS, ...Array(4).fill(named.TYPESCRIPT_STATEMENTS).flat()],
    heads: [...named.HEADS, ...named.TYPESCRIPT_HEADS, ...named.TYPESCRIPT_HEADS],
  },
  'named-react': {
    judge: ({ only, tools }) =>
      namedJudge(pluginRules(tools, 'react', 'react-hooks', 'unused-imports'), { only }),
    ...USES_REACT,
    statements: [...REACT, ...named.REACT, ...named.REACT],
  },
  'named-components': {
    judge: ({ only, tools }) =>
      namedJudge(typescriptRules(), {
        only,
        parsers: componentParsers(createRequire(path.resolve(tools, 'package.json'))),
      }),
    files: /\.(?:vue|svelte)$/,
  },
};

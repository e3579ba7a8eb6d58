import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ENGINE = 'packages/engine/src';

// From the bottom up. A folder may import only those before it.
const ENGINE_LAYERS = ['core', 'platform', 'files', 'project', 'run', 'reports', 'watch', 'host', 'browser'];
const CORE_LAYERS = ['base', 'values', 'source', 'syntax', 'options', 'scope', 'rules', 'lint', 'api'];

const NODE_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals['shared-node-browser']));

const forbidAbove = (layers, index) => ({
  regex: `^(\\.\\./)+(${[...layers.slice(index + 1), 'for-hosts', 'public-api'].join('|')})(/|\\.ts$)`,
  message: `${layers[index]}/ may use only the folders below it; see docs/architecture.md.`,
});

const OUTSIDE_THE_CORE = [
  forbidAbove(ENGINE_LAYERS, 0),
  { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'The core has to run without Node.' },
];

const holdDirection = (root, layers, alsoForbidden = []) =>
  layers.map((layer, index) => ({
    files: [`${root}/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [forbidAbove(layers, index), ...alsoForbidden] }],
    },
  }));

export default defineConfig(
  // The examples' sources hold mistakes on purpose.
  globalIgnores([
    'bin',
    'dist',
    'src',
    'tasks',
    'webpack',
    'examples/**/src',
    'examples/*/dist',
    'editors/vscode/build',
    'packages/playground/dist',
  ]),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: ['error', 'always', { null: 'ignore' }], 'prefer-const': 'error' },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/engine/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [{ group: ['**/engine/src'], message: "Import the engine's entry, '@hintkit/engine'." }],
        },
      ],
    },
  },
  ...holdDirection(ENGINE, ENGINE_LAYERS),
  ...holdDirection(`${ENGINE}/core`, CORE_LAYERS, OUTSIDE_THE_CORE),
  {
    files: [`${ENGINE}/core/**/*.ts`],
    rules: {
      'no-restricted-globals': ['error', ...NODE_GLOBALS],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportExpression, MetaProperty',
          message: 'The core loads libraries through its platform.',
        },
        {
          selector:
            "AssignmentExpression[left.type='MemberExpression'] > :function, PropertyDefinition > :function",
          message: 'V8 puts such a function in the old generation, where it keeps the whole tree alive.',
        },
      ],
    },
  },
);

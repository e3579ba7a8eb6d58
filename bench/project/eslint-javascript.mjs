import js from '@eslint/js';
import globals from 'globals';

// The recommended rules stand for JSHint's default checks, with `undef` and `unused`.
export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { curly: 'error', eqeqeq: 'error' },
  },
];

import globals from 'globals';

/** A team's own rule. hintkit cannot have it, so it stays with ESLint. */
const noFloatPrice = {
  create: (context) => ({
    'CallExpression[callee.name="parseFloat"]'(node) {
      context.report({ node, message: 'Keep prices in whole cents.' });
    },
  }),
};

export default [
  { ignores: ['generated/'] },
  {
    plugins: { shop: { rules: { 'no-float-price': noFloatPrice } } },
    languageOptions: { globals: { ...globals.browser, SHOP_ID: 'readonly' } },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-console': 'warn',
      'no-undef': 'error',
      'prefer-const': 'error',
      'shop/no-float-price': 'error',
    },
  },
  { files: ['**/*.test.js'], rules: { 'no-console': 'off' } },
];

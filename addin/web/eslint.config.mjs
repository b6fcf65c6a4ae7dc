import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error', 'no-eval': 'error' } },
  {
    files: ['src/*.js'],
    // These are joined into one script, and tsc checks the names that they share.
    languageOptions: { sourceType: 'script', ecmaVersion: 2020 },
    rules: {
      'no-undef': 'off',
      'no-restricted-properties': ['error', { property: 'innerHTML' }, { property: 'insertAdjacentHTML' }],
    },
  },
  { files: ['test/*.js'], languageOptions: { sourceType: 'script', globals: globals.browser } },
  { files: ['test/*.mjs'], languageOptions: { globals: globals.node } },
];

import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const platformGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !(name in globals.builtin),
);

/** Keeps a layer free of the DOM, of Node and of the layers above it. */
const pureLayer = (files, above) => ({
  files,
  rules: {
    'no-restricted-globals': ['error', 'globalThis', ...platformGlobals],
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(lit|node:)|/(${above.join('|')})/`, message: 'Imports point one way: see docs/architecture.md.' },
        ],
      },
    ],
  },
});

export default ts.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-irregular-whitespace': ['error', { skipStrings: true, skipTemplates: true }] } },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/widget/**', 'demo/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended'], litA11y.configs.recommended],
  },
  pureLayer(['src/engine/**/*.ts'], ['widget', 'cli', 'files', 'billing', 'programs']),
  pureLayer(['src/billing/*.ts', 'src/programs/*.ts', 'src/engine.ts'], ['widget', 'cli', 'files']),
);

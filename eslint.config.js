import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import litA11y from 'eslint-plugin-lit-a11y';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const EVERYWHERE = ['TextEncoder', 'TextDecoder', 'atob', 'btoa'];
const platformGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !(name in globals.builtin) && !EVERYWHERE.includes(name),
);

/** The layers up to the interview run anywhere. Which may import which is in .dependency-cruiser.cjs. */
const freeOfAnyPlatform = {
  files: [
    'src/{basics,format,programs,engine,prices,home,estimate,quote,files,interview}/**/*.ts',
    'src/{api,read-call}.ts',
  ],
  rules: {
    'no-restricted-globals': ['error', 'globalThis', ...platformGlobals],
    '@typescript-eslint/no-restricted-imports': ['error', { patterns: [{ regex: '^(lit|node:)' }] }],
  },
};

/** What the widget runs must survive a host page's Prototype.js. */
const safeOnAnyPage = {
  files: ['src/{basics,format,engine,prices,home,estimate,quote,interview,widget}/**/*.ts'],
  ignores: ['src/basics/records.ts'],
  rules: {
    'no-restricted-properties': [
      'error',
      { object: 'Array', property: 'from', message: 'Spread it, or use firstNumbers.' },
      { object: 'JSON', property: 'stringify', message: 'Use jsonOf.' },
    ],
  },
};

export default ts.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-irregular-whitespace': ['error', { skipStrings: true, skipTemplates: true }] } },
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
  },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/{widget,studio}/**/*.ts', 'demo/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended'], litA11y.configs.recommended],
  },
  freeOfAnyPlatform,
  safeOnAnyPage,
);

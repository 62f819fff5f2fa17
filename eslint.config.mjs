import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import structure from './scripts/lint/structure.mjs';

/** Each layer may import only those before it, and only the last may touch the page. */
const LAYERS = ['format', 'formula', 'sheet', 'io', 'element'];

const layerRules = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})(/|\\.js$)|^lit`,
            message: `Imports point up the list: ${LAYERS.join(', ')}.`,
          },
          ...(index === 0 ? [{ regex: '^[^.]', message: 'The formatters have no dependencies.' }] : []),
        ],
      },
    ],
    'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'DOMParser', 'customElements'],
  },
}));

export default typescript.config(
  { ignores: ['**/dist', '**/node_modules'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' } },
  { plugins: { structure } },
  { files: ['*/**/*.{ts,js,mjs}'], rules: { 'structure/small-folders': 'error' } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      'structure/one-meaning': 'error',
      'structure/small-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  { files: ['src/element/**'], extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']] },
  ...layerRules,
  {
    files: ['**/*.js', '**/*.mjs'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ['test/element/**', 'test/pages/**'], languageOptions: { globals: globals.mocha } },
);

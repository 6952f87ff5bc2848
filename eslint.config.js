import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What only a page has, or only Node. */
const hostGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !(name in globals.worker && name in globals.node),
);

export default defineConfig(
  globalIgnores(['build/', 'dist/', '**/generated/', 'test-results/', 'playwright-report/']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    // Grammars arrive in links.
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // The engine is every other folder, also a new one. It runs in a worker and in Node alike.
    files: ['src/**/*.ts'],
    ignores: ['src/app/**', 'src/cli/**', 'src/tools/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { paths: builtinModules, patterns: ['node:*', 'svelte', '**/app/*', '**/cli/*', '**/tools/*'] },
      ],
      'no-restricted-globals': ['error', ...hostGlobals],
    },
  },
);

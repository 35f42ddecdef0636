import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { importRules } from './scripts/import-rules.js';

export default defineConfig(
  { ignores: ['**/dist/', 'build/'] },
  js.configs.recommended,
  ts.configs.strict,
  importRules,
  // The compiler finds undefined names in the scripts.
  { files: ['**/*.{js,mjs}'], rules: { 'no-undef': 'off' } },
  { files: ['**/test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['**/*.ts'],
    ignores: ['**/test/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `async` is also how a synchronous body meets a contract that rejects instead of throwing.
      '@typescript-eslint/require-await': 'off',
    },
  },
);
